import { withArguments } from "../features/arguments/arguments.ts";
import { refuseWrongArguments } from "../features/arguments/refusals.ts";
import { runPipeline } from "../pipeline/batches.ts";
import { finish, type Outcome } from "../pipeline/judge/outcome.ts";
import type { Verdict } from "../pipeline/judge/results.ts";
import { openProject } from "../pipeline/model/project.ts";
import { type Comparison, renderAgainst } from "../pipeline/render/render.ts";
import { keepRendered } from "../pipeline/write/images.ts";
import { outputDir } from "../pipeline/write/output-files.ts";
import type { RunContext } from "../runtime/context.ts";
import type { RenderOptions } from "../schema/options/render.ts";

/** Renders into a folder of its own, and leaves the last run and what `render` calls changed as they are. */
export async function inspect(options: RenderOptions, context: RunContext): Promise<Outcome> {
  const project = await openProject(options);
  const { noMatch, ...inspected } = await runPipeline(project, context, (planned) => {
    const batch = withArguments(planned, options);
    const describe = (comparison: Comparison): Verdict => ({
      ...keepRendered(comparison),
      semantics: comparison.inspection?.roots,
    });
    return renderAgainst(batch, outputDir(batch, "inspect"), context, describe, { onlyIfNew: false });
  });
  refuseWrongArguments(project, inspected.previews);
  return finish({ schema: 1, ...inspected }, noMatch);
}
