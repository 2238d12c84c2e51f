import { rmSync } from "node:fs";
import type { RecordOptions } from "../options/commands.ts";
import type { RunContext } from "../shared/context.ts";
import { goldenDir } from "../store/locations.ts";
import { keepImage, renderAgainst } from "./images.ts";
import { removableOrphans } from "./orphans.ts";
import { finish, type Outcome } from "./outcome.ts";
import { runPipeline } from "./pipeline.ts";
import type { Project } from "./project.ts";
import { renderTwiceAgainst } from "./stability.ts";

/** Writes the goldens that differ and leaves the others byte for byte alone. A full run removes orphans. */
export async function record(project: Project, options: RecordOptions, context: RunContext): Promise<Outcome> {
  const render = options.checkStable ? renderTwiceAgainst : renderAgainst;
  const orphans: string[] = [];
  const { noMatch, ...recorded } = await runPipeline(project, context, (batch) => {
    const folder = goldenDir(batch.module, batch.target);
    if (project.selection.isComplete) orphans.push(...removableOrphans(batch));
    return render(batch, folder, context, (comparison) => ({
      status: comparison.fresh ? "recorded" : "matched",
      ...keepImage(comparison, comparison.storedPath),
      golden: comparison.storedPath,
    }));
  });

  // A project in which no preview is found at all is more likely broken than emptied.
  const removed = noMatch ? [] : orphans;
  for (const orphan of removed) rmSync(orphan, { force: true });
  return finish({ schema: 1, ...recorded, orphans: removed }, noMatch);
}
