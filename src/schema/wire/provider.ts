export interface Provider {
  className: string;
  limit?: number;
  /** Set when the class is an object of samples: its properties of this type are the values, ordered by name. */
  sampleType?: string;
}

export interface ExpandRequest {
  provider: Provider;
  /** Where to stop counting, since a sequence can be endless. */
  maxValues: number;
}

export interface ExpandResult {
  /** One for each value; empty where the provider gives no name. */
  displayNames: string[];
}
