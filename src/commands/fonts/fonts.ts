import { ExitCode, RunError } from "../../lib/errors.ts";
import { commandDir } from "../../lib/output-folders.ts";
import { plural } from "../../lib/text.ts";
import { batchesOf } from "../../pipeline/batches.ts";
import { whenAskedForOrRecorded } from "../../pipeline/common-previews.ts";
import { type Project, readProject } from "../../pipeline/model/project.ts";
import { inFolder, render } from "../../pipeline/render/render.ts";
import type { Services } from "../../pipeline/services.ts";
import { environmentOf } from "../../runtime/environment.ts";
import { FontRegistry } from "../../runtime/fonts/registry.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { type Outcome, succeeded } from "../../schema/results/outcome.ts";
import type { CommandResult } from "../../schema/results/results.ts";
import { addToSettings, fetchFamily } from "./add-font.ts";

export interface FontsOptions extends SharedOptions {}

export interface FontsResult extends CommandResult {
  /** The files that were added for each font, from the project root. */
  fonts: Record<string, string[]>;
}

/**
 * Fetch the downloadable fonts that previews ask for into the project, and list them in composeproof.json.
 * @renders
 */
export default async function fonts(options: FontsOptions, services: Services): Promise<Outcome<FontsResult>> {
  const project = await readProject(options);
  const { root } = project;
  const { missing, failures } = await askedFor(project, services);
  if (options.offline && missing.length > 0) {
    throw new RunError(
      ExitCode.environment,
      `${missing.join(", ")} cannot be fetched offline.`,
      "Leave out --offline.",
    );
  }

  const registry = new FontRegistry(root, environmentOf(services.context), services.context.signal);
  const added: Record<string, string[]> = {};
  const errors: RunError[] = [];
  for (const family of missing) {
    services.context.progress({ label: `Fetching ${family}` });
    const files = await fetchFamily(root, family, registry);
    services.context.signal.throwIfAborted();
    if (files instanceof RunError) errors.push(files);
    else added[family] = addToSettings(root, family, files);
  }

  const notes = [
    ...Object.entries(added).map(([family, files]) => `Added ${plural(files.length, "file")} of ${family}.`),
    missing.length === 0 ? "No preview asks for a font that has no files." : [],
    errors.length < missing.length ? "Commit the fonts with composeproof.json, and record again." : [],
    failures > 0 ? `${plural(failures, "preview")} failed, and may ask for more.` : [],
  ].flat();
  const outcome = succeeded({ schema: 1 as const, previews: [], fonts: added, notes });
  if (!errors[0]) return outcome;
  const error = { message: errors.map(({ message }) => message).join(" "), hint: errors[0].hint };
  return { result: { ...outcome.result, error }, exitCode: ExitCode.environment };
}

async function askedFor(project: Project, services: Services): Promise<{ missing: string[]; failures: number }> {
  const build = await services.builds.exact(project);
  const names = new Set<string>();
  let failures = 0;
  for await (const batch of batchesOf(build, project, services, { takesCommonPreviews: whenAskedForOrRecorded })) {
    if (batch.target.platform !== "android") continue;
    const noImages = inFolder(commandDir(batch.module.buildDir, "fonts"));
    for await (const attempt of render(batch, noImages, services.context)) {
      if (attempt.ok) for (const name of attempt.image.missingFonts ?? []) names.add(name);
      else if (attempt.result.status === "failed") failures++;
    }
  }
  // Edition 1 asks even for those that are listed.
  const missing = [...names].filter((name) => !project.settings.fonts?.[name]?.length);
  return { missing: missing.sort(), failures };
}
