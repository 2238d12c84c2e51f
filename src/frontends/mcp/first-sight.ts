// The engine compares a render with the file that the last one left, which this client may never have seen.
import type { ReportedPreview } from "../../schema/results/preview.ts";

/** The images that one client has been given. */
export class ShownImages {
  private readonly paths = new Set<string>();

  /** Sets `first` on the previews that it gets for the first time, and remembers them. */
  show<Run extends { previews: ReportedPreview[] }>(run: Run): Run {
    const previews = run.previews.map((preview): ReportedPreview => {
      const { status, image } = preview;
      if (status !== "rendered" || image === undefined || this.paths.has(image)) return preview;
      this.paths.add(image);
      return { ...preview, first: true };
    });
    return { ...run, previews };
  }
}

export function changedSinceShown({ changed, first }: ReportedPreview): boolean | undefined {
  return first ? undefined : changed;
}
