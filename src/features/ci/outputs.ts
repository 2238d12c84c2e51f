import { join } from "node:path";
import type { ExitCode } from "../../lib/errors.ts";
import { writeAtomically } from "../../lib/files.ts";
import { hideOutputFromGit, projectOutputDir } from "../../lib/output-folders.ts";
import type { Destination } from "../../pipeline/write/outputs.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { ImageSet } from "../report/image-set.ts";
import { withPortablePaths } from "../report/rewrite.ts";
import { writeReport } from "../report/write.ts";
import { junitXml } from "./junit.ts";
import { summaryMarkdown } from "./summary.ts";
import { reportDir, VERDICT_FILES } from "./verdict-files.ts";

/** Writes JUnit XML, JSON, the summary and the report. Returns the run with its page. */
export async function writeOutputs<Run extends ReportedRun>(
  run: Run,
  exitCode: ExitCode,
  destination: Destination,
): Promise<Run> {
  const { root, folder, relocatable } = destination;
  if (folder === projectOutputDir(root)) hideOutputFromGit(root);

  const request = { root, folder: reportDir(folder), history: "failures" } as const;
  const report = await writeReport({ ...run, exitCode }, request, imagesAlreadyIn(request.folder, run));
  const result = { ...run, report };
  const portable = withPortablePaths(result, root);
  const document = { ...(relocatable ? portable : result), exitCode };
  writeAtomically(join(folder, VERDICT_FILES.json), `${JSON.stringify(document, null, 2)}\n`);
  writeAtomically(join(folder, VERDICT_FILES.summary), summaryMarkdown(portable));
  writeAtomically(join(folder, VERDICT_FILES.junit), junitXml(portable));
  return result;
}

/** A new run names the hash of each image, and the earlier report has most of those, so they need not be read again. */
function imagesAlreadyIn(folder: string, { previews }: ReportedRun): ImageSet {
  const images = new ImageSet();
  for (const { image, sha256, width, height } of previews) {
    if (image && sha256 && width && height) images.addIfCopied(image, sha256, { width, height }, folder);
  }
  return images;
}
