import { runPipeline } from "../pipeline/batches.ts";
import { finish, type Outcome } from "../pipeline/judge/outcome.ts";
import { resultOf, unrenderedResult } from "../pipeline/judge/results.ts";
import type { Project } from "../pipeline/model/project.ts";
import type { RunContext } from "../runtime/context.ts";

/** `list --compiled`: exactly what a render would take. */
export async function listCompiled(project: Project, context: RunContext): Promise<Outcome> {
  const { noMatch, ...listed } = await runPipeline(project, context, async ({ selected }) =>
    selected.map((preview) => unrenderedResult(preview) ?? resultOf(preview, { status: "listed" })),
  );
  return finish({ schema: 1, ...listed }, noMatch);
}
