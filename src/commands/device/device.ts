import { join } from "node:path";
import { Adb } from "../../features/device/adb.ts";
import type { Device } from "../../features/device/connect.ts";
import { connect } from "../../features/device/connect.ts";
import { findAdb } from "../../features/device/find-adb.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { commandDir } from "../../lib/output-folders.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { refusalOf } from "../../pipeline/plan/shot-details.ts";
import type { Services } from "../../pipeline/services.ts";
import { asLastRun } from "../../pipeline/write/outputs.ts";
import type { RunContext } from "../../runtime/context.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { failed, finish } from "../../schema/results/outcome.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { PreviewsResult } from "../../schema/results/results.ts";
import type { DeviceOptions } from "./options.ts";
import type { DevicePlan, PlannedLaunch } from "./plan.ts";
import { planLaunches } from "./plan.ts";
import { describeOnDevice, folderNameOf, notApplied, writeScreenshot } from "./results.ts";
import { DeviceSession } from "./session.ts";

const DEFAULT_TIMEOUT_SECONDS = 30;

/** Open previews on a connected Android device and save screenshots. */
export default async function device(options: DeviceOptions, services: Services): Promise<Outcome<PreviewsResult>> {
  const { context, outputs } = services;
  requireChoice(options);
  // The device is found first, before the slow build and before the last run is replaced.
  const adb = new Adb(findAdb(findProjectRoot(options.project)), context);
  context.progress({ label: "Looking for a device" });
  const connected = await connect(adb, options.serial ?? (process.env.ANDROID_SERIAL || undefined));
  return asLastRun(outputs, { ...options, platform: "android" }, async (project) =>
    capture(project, await planLaunches(project, options, services), connected, context),
  );
}

function requireChoice({ all, id = [], filter, group, platform }: DeviceOptions): void {
  if (platform === "desktop") {
    throw new RunError(ExitCode.usage, "A device shows Android previews only.", "Leave out --platform.");
  }
  if (all && id.length > 0) throw new RunError(ExitCode.usage, "--all and --id exclude each other.", "Give one.");
  if (all || id.length > 0 || filter || group) return;
  const hint = "Give --id ID, --filter TEXT or --all. composeproof list shows the ids.";
  throw new RunError(ExitCode.usage, "device needs to know which previews to open.", hint);
}

async function capture(
  { root, selection }: Project,
  { launches, skipped, notes, noMatch }: DevicePlan,
  on: Device,
  context: RunContext,
): Promise<Outcome<PreviewsResult>> {
  const session = new DeviceSession(root, on, context);
  const previews: PreviewResult[] = [];
  // A preview that cannot open is skipped only if it was not named by id and some other preview can open.
  const maySkip = !selection.isById && launches.some((launch) => "apkFolder" in launch);

  const resultOfLaunch = async (launch: PlannedLaunch): Promise<PreviewResult> => {
    const { batch, shot } = launch;
    // The plan's warnings are left out, since they are about rendering on a JVM.
    const preview = { id: shot.id, ...shot.info };
    const refusal = refusalOf(shot);
    if (refusal) return { ...preview, status: "failed", error: refusal };
    if ("unsupported" in launch) {
      const { unsupported } = launch;
      if (!maySkip) return { ...preview, status: "failed", error: unsupported };
      return { ...preview, status: "skipped", warnings: [`${unsupported.message} ${unsupported.hint}`] };
    }

    const { module, target, settings } = batch;
    await session.install(launch.apkFolder);
    context.progress({
      label: `Opening on ${on.info.model}`,
      count: { done: previews.length, total: launches.length },
    });
    const opened = await session.open(shot, launch.apkFolder, settings.previewTimeout ?? DEFAULT_TIMEOUT_SECONDS);
    const path = join(commandDir(module.buildDir, "device"), folderNameOf(on.info), target.folder, shot.fileName);
    return writeScreenshot(opened, path, describeOnDevice(shot, on.info), notApplied(shot, batch.wrapper));
  };
  const soFar = () => ({ previews: [...previews, ...skipped], notes: [...notes, ...session.notes] });

  try {
    for (const launch of launches) previews.push(await resultOfLaunch(launch));
  } catch (error) {
    // What was captured before the device failed is still worth showing.
    if (!(error instanceof RunError) || !previews.some(({ image }) => image)) throw error;
    const { result, exitCode } = failed(error);
    return { result: { ...result, ...soFar() }, exitCode };
  }
  return finish({ schema: 1, ...soFar(), shard: selection.shard, error: noMatch });
}
