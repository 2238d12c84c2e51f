import { rmSync } from "node:fs";
import { deviceName } from "../../features/device/connect.ts";
import type { Opened } from "../../features/device/open-preview.ts";
import { readIfPresent, writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { resultOf, type Verdict } from "../../pipeline/judge/results.ts";
import type { PlannedPreview } from "../../pipeline/plan/plan.ts";
import type { DeviceInfo } from "../../schema/results/device.ts";
import type { PreviewResult } from "../../schema/results/results.ts";

/** A serial can be an address with a port, which Windows takes for no folder's name. */
export function folderNameOf({ serial }: DeviceInfo): string {
  return /^[\w-]+$/.test(serial) ? serial : `${serial.replace(/[^\w-]+/g, "_")}-${sha256(serial).slice(0, 6)}`;
}

/** The screenshot of an earlier run must not pass for that of a preview which now fails. */
export function keepScreenshot(opened: Opened, path: string): Verdict {
  if ("failure" in opened) {
    rmSync(path, { force: true });
    return { status: "failed", error: opened.failure };
  }
  const { png, width, height, warnings } = opened;
  const changed = !readIfPresent(path)?.equals(png);
  writeAtomically(path, png);
  return { status: "rendered", image: path, sha256: sha256(png), width, height, changed, warnings };
}

/** Its `params` describe the screenshot: the device takes the place of what the annotation asks for. */
export function deviceResult(
  preview: PlannedPreview,
  verdict: Verdict,
  { device, hasWrapper }: { device: DeviceInfo; hasWrapper: boolean },
): PreviewResult {
  const { name, group, ...asked } = preview.info.params;
  const ignored = [
    ...Object.keys(asked),
    ...(preview.capture ? ["the capture annotation"] : []),
    ...(hasWrapper || preview.call.wrapperClass ? ["the wrapper"] : []),
  ];
  const notApplied = verdict.image && ignored.length > 0 ? [`Not applied on a device: ${ignored.join(", ")}.`] : [];
  return resultOf(preview, {
    ...verdict,
    warnings: [...notApplied, ...(verdict.warnings ?? [])],
    params: { name: name ? `${name} on ${device.model}` : device.model, group, device: deviceName(device) },
    capture: undefined,
    matrix: undefined,
    device,
  });
}
