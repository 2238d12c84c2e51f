import { join } from "node:path";
import { apkIn } from "../../features/device/apk.ts";
import { type Device, deviceName } from "../../features/device/connect.ts";
import { installIfChanged } from "../../features/device/install.ts";
import { type Opened, openPreview } from "../../features/device/open-preview.ts";
import { extrasOf } from "../../features/device/preview-activity.ts";
import { projectOutputDir } from "../../lib/output-folders.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { valueIndexOf } from "../../pipeline/plan/shot-details.ts";
import type { RunContext } from "../../runtime/context.ts";
import { folderNameOf } from "./results.ts";

/** One run's use of a device. Previews arrive grouped by app and by function. */
export class DeviceSession {
  readonly notes: string[];
  /** Only the latest is remembered, since two modules can have one application id. */
  private app?: { apkFolder: string; applicationId: string };
  /** The annotations of one function all open the same screen. */
  private screens = { functionKey: "", byValue: new Map<number | undefined, Opened>() };

  constructor(
    private readonly root: string,
    private readonly device: Device,
    private readonly context: RunContext,
  ) {
    const { apiLevel } = device.info;
    this.notes = [`On the device ${deviceName(device.info)}${apiLevel ? `, API level ${apiLevel}` : ""}.`];
  }

  async open(preview: Shot, apkFolder: string, timeoutSeconds: number): Promise<Opened> {
    const applicationId = await this.install(apkFolder);
    const functionKey = JSON.stringify([apkFolder, preview.function.call]);
    if (this.screens.functionKey !== functionKey) this.screens = { functionKey, byValue: new Map() };
    const launch = { applicationId, extras: extrasOf(preview), timeoutSeconds };
    const { byValue } = this.screens;
    const opened = byValue.get(valueIndexOf(preview)) ?? (await openPreview(this.device, launch, this.context));
    byValue.set(valueIndexOf(preview), opened);
    return opened;
  }

  /** Installs the app if needed, and returns its application id. */
  async install(apkFolder: string): Promise<string> {
    if (this.app?.apkFolder === apkFolder) return this.app.applicationId;
    const { adb, abis, info } = this.device;
    const apk = apkIn(apkFolder, abis);
    const { applicationId } = apk;
    this.context.progress({ label: `Installing ${applicationId}` });
    const receipt = join(projectOutputDir(this.root), "installed", folderNameOf(info), `${applicationId}.json`);
    if (await installIfChanged(adb, apk, receipt)) this.notes.push(`Installed ${applicationId}.`);
    this.app = { apkFolder, applicationId };
    return applicationId;
  }
}
