import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { compareBitmaps } from "../compare/compare.ts";
import { encodePng } from "../image/png.ts";
import { taskPath } from "../model/gradle-build.ts";
import type { PlannedPreview } from "../plan/plan.ts";
import type { RunContext } from "../shared/context.ts";
import { writeAtomically } from "../shared/files.ts";
import { shellCommand } from "../shared/text.ts";
import { commandDir, goldenDir } from "../store/locations.ts";
import { decodeStored } from "../store/stored-image.ts";
import { type Comparison, keepImage, renderAgainst, type Verdict } from "./images.ts";
import { noteOrphans } from "./orphans.ts";
import { finish, type Outcome } from "./outcome.ts";
import { runPipeline } from "./pipeline.ts";
import type { Project } from "./project.ts";

/** Compares with the goldens and never writes one. New images and diffs go to the folder of `command`. */
export async function verify(project: Project, context: RunContext, command = "verify"): Promise<Outcome> {
  const orphans: string[] = [];
  const { noMatch, ...verified } = await runPipeline(project, context, (batch) => {
    const goldens = join(
      project.goldenRoot ?? project.root,
      relative(project.root, goldenDir(batch.module, batch.target)),
    );
    const folder = join(commandDir(batch.module.buildDir, command), batch.target.folder);
    const pathsOf = ({ fileName }: PlannedPreview): Paths => ({
      image: join(folder, "new", fileName),
      diff: join(folder, "diff", fileName),
    });

    // What an earlier run left must not pass for this one's.
    const { isComplete } = project.selection;
    const stale = isComplete ? [folder] : batch.selected.flatMap((preview) => Object.values(pathsOf(preview)));
    for (const path of stale) rmSync(path, { recursive: true, force: true });
    if (isComplete) orphans.push(...noteOrphans(batch).map(({ path }) => path));

    return renderAgainst(batch, goldens, context, (comparison) =>
      judge(comparison, pathsOf(comparison.preview), acceptCommand(project, comparison.preview)),
    );
  });
  return finish({ schema: 1, ...verified, orphans }, noMatch);
}

type Paths = Record<"image" | "diff", string>;

function judge(comparison: Comparison, paths: Paths, accept: string): Verdict {
  const { stored, fresh } = comparison;
  const files = { ...keepImage(comparison, paths.image), golden: comparison.storedPath };
  if (!fresh) return { status: "matched", ...files };

  switch (stored.state) {
    case "missing":
      return { status: "missing", ...files, mismatch: { message: "There is no golden.", accept } };
    case "unreadable":
      return { status: "unreadable", ...files, mismatch: { message: stored.reason, accept } };
    case "present": {
      const golden = decodeStored(stored.bytes);
      if ("reason" in golden) return { status: "unreadable", ...files, mismatch: { message: golden.reason, accept } };
      const { message, changedPixels, picture } = compareBitmaps(golden, fresh);
      writeAtomically(paths.diff, encodePng(picture));
      return { status: "changed", ...files, diff: paths.diff, mismatch: { message, changedPixels, accept } };
    }
  }
}

/** In the form of the front end that ran, with every flag that decides which golden is meant. */
function acceptCommand({ options, root }: Project, { id, info }: PlannedPreview): string {
  if (options.model) {
    const wrapper = process.platform === "win32" ? "gradlew" : "./gradlew";
    return shellCommand([wrapper, taskPath(info.module, "composeproofRecord"), "--id", id]);
  }
  const flags = {
    "--project": options.project === undefined ? undefined : root,
    "--module": info.module === ":" ? undefined : info.module,
    "--platform": options.platform,
    "--variant": options.variant,
    "--id": id,
  };
  const words = Object.entries(flags).flatMap(([flag, value]) => (value === undefined ? [] : [flag, value]));
  return shellCommand(["composeproof", "record", ...words]);
}
