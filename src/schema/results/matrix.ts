export interface MatrixFields {
  /** Its place in a matrix, by axis. */
  matrix?: Record<string, string>;
}
