import type { RenderTask } from "../../runtime/cache/cached-renders.ts";
import { type Outcome, type Rendered, withPixelsUnless } from "../../runtime/workers/outcome.ts";
import type { Renderer } from "../../runtime/workers/renderer.ts";

/** Changes come in runs, such as the previews of one file. This many matches in a row end one. */
const MATCHES_THAT_END_A_RUN = 3;

/** The part of a render that needs no JVM, as a rule. */
export type Finish = () => Promise<Outcome<Rendered>>;

/**
 * Renders images without making the JVM wait for their hashes.
 *
 * The semantics that explain a change can be read only while the preview is open, which is before its hash is known. So
 * they are read while changes are coming, and the first changes of a run are drawn a second time for them. Where
 * a preview cannot be repeated, they are always read.
 */
export class FreshImages {
  private matchesInARow: number;

  constructor(expected: "changes" | "matches") {
    this.matchesInARow = expected === "changes" ? 0 : MATCHES_THAT_END_A_RUN;
  }

  async draw(task: RenderTask, renderer: Renderer): Promise<Finish> {
    const { request, knownHash, sdk } = task;
    const onlyExplains = request.inspect === "change";
    const expectsMatch = knownHash !== undefined && this.matchesInARow >= MATCHES_THAT_END_A_RUN;
    // A long capture has no semantics that a second render could add.
    const isLong = request.capture.scroll?.to === "long";
    const skipsSemantics = onlyExplains && expectsMatch && renderer.canRepeat && !isLong;
    const drawn = await renderer.draw(skipsSemantics ? { ...request, inspect: undefined } : request, sdk);

    return async () => {
      const outcome = withPixelsUnless(knownHash, drawn);
      if (!outcome.ok) return outcome;
      if (outcome.value.pixelHash !== knownHash) {
        this.matchesInARow = 0;
        return skipsSemantics ? withSemantics(outcome, await renderer.render(request, sdk)) : outcome;
      }
      this.matchesInARow++;
      return onlyExplains ? { ...outcome, value: { ...outcome.value, inspection: undefined } } : outcome;
    };
  }
}

/** The first image is the one that is judged. The second's semantics describe it only if it has the same pixels. */
function withSemantics(first: Outcome<Rendered>, second: Outcome<Rendered>): Outcome<Rendered> {
  if (!first.ok || !second.ok || first.value.pixelHash !== second.value.pixelHash) return first;
  const reads = first.reads && second.reads && [...first.reads, ...second.reads];
  return { ...first, reads, value: { ...first.value, inspection: second.value.inspection } };
}
