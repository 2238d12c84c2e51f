/** A short text for a reader, and the same as data. */
export interface Answer<Data> {
  text: string;
  data: Data;
}
