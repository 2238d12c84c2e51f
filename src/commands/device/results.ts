import { rmSync } from "node:fs";
import { deviceName } from "../../features/device/connect.ts";
import type { Opened } from "../../features/device/open-preview.ts";
import { readIfPresent, writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import type { AnyPreview, DeviceInfo, PreviewResult } from "../../schema/results/preview.ts";
import type { Call } from "../../schema/wire/scan.ts";

/** A serial can be an address with a port, which is not a valid folder name on Windows. */
export function folderNameOf({ serial }: DeviceInfo): string {
  return /^[\w-]+$/.test(serial) ? serial : `${serial.replace(/[^\w-]+/g, "_")}-${sha256(serial).slice(0, 6)}`;
}

/** Writes the screenshot. On failure it deletes the earlier one, which could be mistaken for this run's. */
export function writeScreenshot(opened: Opened, path: string, preview: AnyPreview, warnings: string[]): PreviewResult {
  if ("failure" in opened) {
    rmSync(path, { force: true });
    return { ...preview, status: "failed", error: opened.failure };
  }
  const { png, width, height } = opened;
  const earlier = readIfPresent(path);
  const changed = !earlier?.equals(png);
  writeAtomically(path, png);
  const image = { image: path, sha256: sha256(png), width, height, changed, first: !earlier || undefined };
  return { ...preview, status: "rendered", ...image, warnings: unlessEmpty([...warnings, ...opened.warnings]) };
}

/** Describes a screenshot. The device replaces the `params` that the annotation asks for. */
export function describeOnDevice({ id, info }: Shot, device: DeviceInfo): AnyPreview {
  const { name, group } = info.params;
  const params = { name: name ? `${name} on ${device.model}` : device.model, group, device: deviceName(device) };
  return { id, ...info, params, capture: undefined, matrix: undefined, device };
}

/** Warns about whatever the preview asks for that a device cannot apply. */
export function notApplied(shot: Shot, wrapper: Call | undefined): string[] {
  const { name, group, ...asked } = shot.info.params;
  const ignored = [
    ...Object.keys(asked),
    ...(shot.annotation.capture ? ["the capture annotation"] : []),
    ...(wrapper || shot.function.call.wrapperClass ? ["the wrapper"] : []),
  ];
  return ignored.length > 0 ? [`Not applied on a device: ${ignored.join(", ")}.`] : [];
}
