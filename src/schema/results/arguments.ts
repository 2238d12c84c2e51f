/** One value or screen that `--edge-cases` tried. */
export interface EdgeCase {
  /** What was tried, such as `title: very long` or `200% font`. */
  name: string;
  /** The id of the preview that it was tried on. */
  of: string;
  /**
   * How it went. `rejected` is no fault: the values cannot be built, as when a constructor's `require` refuses them.
   */
  verdict: "crashed" | "clipped" | "ok" | "rejected";
  /** The command that renders this case alone. */
  reproduce: string;
}
