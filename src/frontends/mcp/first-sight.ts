// The engine compares a render with the file that the last one left, which this client may never have seen.
import type { ReportedPreview } from "../../schema/results/preview.ts";

/** With `first`, the client has no earlier image of it, so `changed` tells it nothing. */
export type ShownPreview = ReportedPreview & { first?: true };

/** The images that one client has been given. */
export class ShownImages {
  private readonly paths = new Set<string>();

  /** Marks the previews that it gets for the first time, and remembers them. */
  show<Run extends { previews: ReportedPreview[] }>(run: Run): Run {
    const previews = run.previews.map((preview): ShownPreview => {
      const { status, image } = preview;
      if (status !== "rendered" || image === undefined || this.paths.has(image)) return preview;
      this.paths.add(image);
      return { ...preview, first: true };
    });
    return { ...run, previews };
  }
}

export function changedSinceShown({ changed, first }: ShownPreview): boolean | undefined {
  return first ? undefined : changed;
}
