import { join } from "node:path";
import { Adb } from "../../features/device/adb.ts";
import { connect, type Device } from "../../features/device/connect.ts";
import { findAdb } from "../../features/device/find-adb.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { failed, finish, type Outcome } from "../../pipeline/judge/outcome.ts";
import { resultOf, unrenderedResult } from "../../pipeline/judge/results.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { commandDir } from "../../pipeline/store/locations.ts";
import { remembered } from "../../pipeline/write/remembered.ts";
import type { RunContext } from "../../runtime/context.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { DeviceOptions } from "../../schema/options/device.ts";
import type { PreviewResult } from "../../schema/results/results.ts";
import { planVisits, type Visit } from "./plan.ts";
import { deviceResult, folderNameOf, keepScreenshot } from "./results.ts";
import { DeviceSession } from "./session.ts";

const DEFAULT_TIMEOUT_SECONDS = 30;

export async function device(options: DeviceOptions, context: RunContext): Promise<Outcome> {
  requireChoice(options);
  // Before the build, which is slow, and before the last run is given up.
  const adb = new Adb(findAdb(findProjectRoot(options.project)), context);
  context.progress({ label: "Looking for a device" });
  const connected = await connect(adb, options.serial ?? (process.env.ANDROID_SERIAL || undefined));
  return remembered({ ...options, platform: "android" }, (project) => capture(project, options, connected, context));
}

function requireChoice({ all, id = [], filter, platform }: DeviceOptions): void {
  if (platform === "desktop") {
    throw new RunError(ExitCode.usage, "A device shows Android previews only.", "Leave out --platform.");
  }
  if (all && id.length > 0) throw new RunError(ExitCode.usage, "--all and --id exclude each other.", "Give one.");
  if (all || id.length > 0 || filter) return;
  const hint = "Give --id ID, --filter TEXT or --all. composeproof list shows the ids.";
  throw new RunError(ExitCode.usage, "device needs to know which previews to open.", hint);
}

async function capture(project: Project, options: DeviceOptions, on: Device, context: RunContext): Promise<Outcome> {
  const { visits, skipped, notes, noMatch } = await planVisits(project, options, context);
  const session = new DeviceSession(project.root, on, context);
  const previews: PreviewResult[] = [];
  // A preview that cannot open is passed over only as one of many that can.
  const maySkip = !project.selection.isById && visits.some((visit) => "apkFolder" in visit);

  const resultOfVisit = async (visit: Visit): Promise<PreviewResult> => {
    const { batch } = visit;
    // The plan's warnings are about rendering on a JVM.
    const preview = { ...visit.preview, warnings: [] };
    const unrendered = unrenderedResult(preview);
    if (unrendered) return unrendered;
    if ("obstacle" in visit) {
      const { obstacle } = visit;
      if (!maySkip) return resultOf(preview, { status: "failed", error: obstacle });
      return resultOf(preview, { status: "skipped", warnings: [`${obstacle.message} ${obstacle.hint}`] });
    }
    const { module, target, settings } = batch;
    await session.install(visit.apkFolder);
    context.progress({ label: `Opening on ${on.info.model}`, count: { done: previews.length, total: visits.length } });
    const opened = await session.open(preview, visit.apkFolder, settings.previewTimeout ?? DEFAULT_TIMEOUT_SECONDS);
    const path = join(commandDir(module.buildDir, "device"), folderNameOf(on.info), target.folder, preview.fileName);
    return deviceResult(preview, keepScreenshot(opened, path), { device: on.info, hasWrapper: !!batch.wrapper });
  };

  try {
    for (const visit of visits) previews.push(await resultOfVisit(visit));
  } catch (error) {
    // What was captured before the device failed is still worth showing.
    if (!(error instanceof RunError) || !previews.some(({ image }) => image)) throw error;
    const { result, exitCode } = failed(error);
    return {
      result: { ...result, previews: [...previews, ...skipped], notes: [...notes, ...session.notes] },
      exitCode,
    };
  }
  return finish(
    {
      schema: 1,
      previews: [...previews, ...skipped],
      notes: [...notes, ...session.notes],
      shard: project.selection.shard,
    },
    noMatch,
  );
}
