import { type AppRequest, exportApps, type Packaged, whyNotIn } from "../../features/device/app.ts";
import { limitOf } from "../../features/device/preview-activity.ts";
import { toGradlePath } from "../../lib/gradle-path.ts";
import { type Batch, batchesOf } from "../../pipeline/batches.ts";
import { buildRequest, type Project, unknownModule } from "../../pipeline/model/project.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { isExcluded } from "../../pipeline/plan/shot.ts";
import { skippedOrRefused } from "../../pipeline/plan/shot-results.ts";
import type { Services } from "../../pipeline/services.ts";
import type { BatchResult } from "../../pipeline/summary.ts";
import { summarize } from "../../pipeline/summary.ts";
import type { RunContext } from "../../runtime/context.ts";
import { UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { DeviceOptions } from "./options.ts";

const ANDROID_ONLY_HINT =
  "Only Android previews open on a device. composeproof list --platform android shows their ids.";

/** A preview with the app in which it opens, or with the reason why it cannot open on a device. */
export type PlannedLaunch = { shot: Shot; batch: Batch } & ({ apkFolder: string } | { unsupported: Failure });

export interface DevicePlan {
  launches: PlannedLaunch[];
  /** The previews that are not Compose UI or that the settings exclude. They need no app. */
  skipped: PreviewResult[];
  notes: string[];
  noMatch?: Failure;
}

/** The JVM only finds the previews and counts their values, and has ended before the app is packaged. */
export async function planLaunches(project: Project, options: DeviceOptions, services: Services): Promise<DevicePlan> {
  const build = await services.builds.exact(project);
  const batches: Batch[] = [];
  const results: BatchResult[] = [];
  for await (const batch of batchesOf(build, project, services)) {
    const shots = batch.selected.map((shot) => unlessOutOfReach(shot, batch));
    const selected = shots.filter((shot) => !isExcluded(shot));
    if (selected.length > 0) batches.push({ ...batch, selected });
    results.push({
      batch,
      previews: shots.filter(isExcluded).flatMap((shot) => skippedOrRefused(shot) ?? []),
    });
  }
  const { previews, notes = [], error } = summarize(project, build, results);
  const launches = batches.length > 0 ? await launchesOf(batches, project, options, services.context) : [];
  return { launches, skipped: previews, notes, noMatch: error && { ...error, hint: ANDROID_ONLY_HINT } };
}

function unlessOutOfReach(shot: Shot, { module }: Batch): Shot {
  const excluded = (reason: string): Shot => ({ ...shot, state: { kind: "excluded", reason } });
  if (module.buildRoot) return excluded("It is in an included build. Give that build's folder to --project.");
  if (shot.info.params.toolkit !== "glance") return shot;
  return excluded("A Glance preview: it describes an app widget, which a device cannot open as a preview.");
}

async function launchesOf(
  batches: Batch[],
  project: Project,
  options: DeviceOptions,
  context: RunContext,
): Promise<PlannedLaunch[]> {
  const hostOf = ({ module }: Batch): string => (options.app === undefined ? module.path : toGradlePath(options.app));
  const apps = await askGradle(project, { modules: batches.map(hostOf), shouldPackage: false }, context);
  const hosted = batches.map((batch) => {
    const app = apps.find(({ path }) => path === hostOf(batch)) ?? { path: hostOf(batch) };
    return { batch, app, problem: whyNotIn(app, batch.module.path) };
  });
  const problems = hosted.flatMap(({ problem }) => problem ?? []);
  // A problem with an app is reported first, since it says more than "this is a library module".
  const worst = hosted.find(({ app, problem }) => app.application && problem)?.problem ?? problems[0];
  if (worst && problems.length === hosted.length) throw worst;

  // Only apps that can show a preview are packaged, since dexing takes minutes.
  const modules = hosted.filter(({ problem }) => !problem).map(({ app }) => app.path);
  const packaged = await askGradle(project, { modules, shouldPackage: true }, context);
  return hosted.flatMap(({ batch, app, problem }) =>
    batch.selected.map((shot): PlannedLaunch => {
      const unsupported = problem ? { message: problem.message, hint: problem.hint } : limitOf(shot, batch.all);
      if (unsupported) return { shot, batch, unsupported };
      const apkFolder = packaged.find(({ path }) => path === app.path)?.apkFolder;
      if (apkFolder === undefined) throw new Error(`Gradle reported no APK of ${app.path}.`);
      return { shot, batch, apkFolder };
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
