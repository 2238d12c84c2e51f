import { type AppRequest, exportApps, type Packaged, whyNotIn } from "../../features/device/app.ts";
import { limitOf } from "../../features/device/preview-activity.ts";
import { RunError } from "../../lib/errors.ts";
import { type Batch, runPipeline } from "../../pipeline/batches.ts";
import { unrenderedResult } from "../../pipeline/judge/results.ts";
import { buildRequest, type Project, unknownModule } from "../../pipeline/model/project.ts";
import type { PlannedPreview } from "../../pipeline/plan/plan.ts";
import { toGradlePath } from "../../pipeline/select/selection.ts";
import type { RunContext } from "../../runtime/context.ts";
import { UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import type { DeviceOptions } from "../../schema/options/device.ts";
import type { Failure, PreviewResult } from "../../schema/results/results.ts";

/** A preview and the app in which it opens, or else what keeps it off the device. */
export type Visit = { preview: PlannedPreview; batch: Batch } & ({ apkFolder: string } | { obstacle: Failure });

export interface DevicePlan {
  visits: Visit[];
  /** What is not Compose UI, and what the settings exclude. It needs no app. */
  skipped: PreviewResult[];
  notes: string[];
  noMatch?: RunError;
}

/** The JVM only finds the previews and counts their values, and has ended before the app is packaged. */
export async function planVisits(project: Project, options: DeviceOptions, context: RunContext): Promise<DevicePlan> {
  const batches: Batch[] = [];
  const { previews, notes, noMatch } = await runPipeline(project, context, async (batch) => {
    const selected = batch.selected.filter(({ exclusion }) => !exclusion);
    if (selected.length > 0) batches.push({ ...batch, selected });
    return batch.selected.flatMap((preview) => (preview.exclusion && unrenderedResult(preview)) || []);
  });
  const visits = batches.length > 0 ? await visitsOf(batches, project, options, context) : [];
  return { visits, skipped: previews, notes: notes ?? [], noMatch: noMatch && forAndroidOnly(noMatch) };
}

async function visitsOf(
  batches: Batch[],
  project: Project,
  options: DeviceOptions,
  context: RunContext,
): Promise<Visit[]> {
  const hostOf = ({ module }: Batch): string => (options.app === undefined ? module.path : toGradlePath(options.app));
  const apps = await askGradle(project, { modules: batches.map(hostOf), shouldPackage: false }, context);
  const hosted = batches.map((batch) => {
    const app = apps.find(({ path }) => path === hostOf(batch)) ?? { path: hostOf(batch) };
    return { batch, app, problem: whyNotIn(app, batch.module.path) };
  });
  const problems = hosted.flatMap(({ problem }) => problem ?? []);
  // An app's own fault says more than that of the libraries beside it.
  const worst = hosted.find(({ app, problem }) => app.application && problem)?.problem ?? problems[0];
  if (worst && problems.length === hosted.length) throw worst;

  // Dexing takes minutes, which an app that cannot show a preview is spared.
  const modules = hosted.filter(({ problem }) => !problem).map(({ app }) => app.path);
  const packaged = await askGradle(project, { modules, shouldPackage: true }, context);
  return hosted.flatMap(({ batch, app, problem }) =>
    batch.selected.map((preview): Visit => {
      const obstacle = problem ? { message: problem.message, hint: problem.hint } : limitOf(preview, batch.all);
      if (obstacle) return { preview, batch, obstacle };
      const apkFolder = packaged.find(({ path }) => path === app.path)?.apkFolder;
      if (apkFolder === undefined) throw new Error(`Gradle reported no APK of ${app.path}.`);
      return { preview, batch, apkFolder };
    }),
  );
}

async function askGradle(
  project: Project,
  { modules, shouldPackage }: Pick<AppRequest, "modules" | "shouldPackage">,
  context: RunContext,
): Promise<Packaged[]> {
  try {
    return await exportApps({ ...buildRequest(project, [...new Set(modules)]), shouldPackage }, context);
  } catch (error) {
    throw error instanceof UnknownModuleError ? unknownModule(project.root, error.module) : error;
  }
}

function forAndroidOnly({ exitCode, message }: RunError): RunError {
  const hint = "Only Android previews open on a device. composeproof list --platform android shows their ids.";
  return new RunError(exitCode, message, hint);
}
