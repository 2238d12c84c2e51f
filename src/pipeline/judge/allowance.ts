import { HOST, readStamp } from "../../lib/image/stamp.ts";
import type { Settings, Tolerance } from "../../schema/settings/settings.ts";
import { toleranceFor } from "../plan/rules.ts";
import type { Shot } from "../plan/shot.ts";
import { isExact } from "./compare.ts";
import type { StoredImage } from "./stored-image.ts";

/** How far an image may be from its golden and still match. */
export interface Allowance {
  tolerance: Tolerance;
  /** Whether the rounding of another host's processor passes. */
  hostRounding: boolean;
}

export const EXACT: Allowance = { tolerance: {}, hostRounding: false };

/** What the settings allow. A `ratio` from the caller replaces their tolerance, and 0 asks for the very same pixels. */
export function allowanceOf(settings: Settings, module: string, shot: Shot, ratio?: number): Allowance {
  if (ratio === 0) return EXACT;
  const tolerance = ratio === undefined ? toleranceFor(settings, module, shot) : { ratio };
  return { tolerance, hostRounding: settings.hostRounding ?? true };
}

/** Undefined for a golden of this host, and for one whose host is unknown. */
export function otherHostOf(golden: StoredImage): string | undefined {
  const host = golden.state === "present" ? readStamp(golden.bytes)?.host : undefined;
  return host === HOST ? undefined : host;
}

/** Whether only the very same pixels match this golden. */
export function allowsNothing({ tolerance, hostRounding }: Allowance, golden: StoredImage): boolean {
  return isExact(tolerance) && !(hostRounding && otherHostOf(golden) !== undefined);
}
