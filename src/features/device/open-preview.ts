import { ExitCode, RunError } from "../../lib/errors.ts";
import { plural } from "../../lib/text.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { type Reply, shell } from "./adb.ts";
import { type Device, deviceName } from "./connect.ts";
import { watchForCrash } from "./crash.ts";
import { type Front, whatIsInFront } from "./front.ts";
import { PREVIEW_ACTIVITY } from "./preview-activity.ts";
import { pause, type Screenshot, settledScreenshot } from "./screenshot.ts";

const UNCONFIRMED = "The device does not say what is on its screen, so this may not be the preview.";

export interface Launch {
  applicationId: string;
  extras: string[];
  timeoutSeconds: number;
}

export type Opened = Screenshot | { failure: Failure };

/** Opens a preview and takes its screenshot. It throws for an error that would fail every preview. */
export async function openPreview(device: Device, launch: Launch, { signal }: RunContext): Promise<Opened> {
  const { adb } = device;
  const { applicationId, extras, timeoutSeconds } = launch;
  await adb.attempt(shell("input", "keyevent", "KEYCODE_WAKEUP"));
  // This lifts only a lock screen that has no PIN.
  await adb.attempt(shell("wm", "dismiss-keyguard"));
  const findCrash = await watchForCrash(adb, applicationId);

  const deadline = Date.now() + timeoutSeconds * 1000;
  // -S stops the app first, or the last preview would only be brought to the front. -W waits for the first frame.
  const start = shell("am", "start", "-S", "-W", "-n", `${applicationId}/${PREVIEW_ACTIVITY}`, ...extras);
  requireStarted(await adb.attempt(start, timeoutSeconds), applicationId);

  // -W gives up on a slow start, and a splash screen would pass for a settled preview.
  for (;;) {
    const front = await whatIsInFront(device, applicationId);
    if (mayBePreview(front)) break;
    const crash = await findCrash();
    if (crash) return { failure: crash };
    if (Date.now() >= deadline) return notShown(device, front, `did not appear in ${plural(timeoutSeconds, "second")}`);
    await pause(signal);
  }

  const screenshot = await settledScreenshot(adb, signal);
  const front = await whatIsInFront(device, applicationId);
  const crash = await findCrash();
  if (crash) return { failure: crash };
  if (!mayBePreview(front)) return notShown(device, front, "left the screen before its screenshot");
  return front.is === "unknown" ? { ...screenshot, warnings: [...screenshot.warnings, UNCONFIRMED] } : screenshot;
}

/** `am` can report an error and still exit with 0. It may never return from an app that crashes as it starts. */
function requireStarted({ ok, timedOut, text }: Reply, applicationId: string): void {
  const error = /^(Error:|Security exception:|java\.\S+Exception).*/m.exec(text)?.[0];
  if (error === undefined && (ok || timedOut)) return;
  const hint = /does not exist|not exported/.test(text)
    ? "Check that the app's manifest does not remove or hide the PreviewActivity that ui-tooling declares."
    : "--verbose shows the command.";
  const message = `The device did not start PreviewActivity in ${applicationId}. ${error ?? text}`;
  throw new RunError(ExitCode.environment, message, hint);
}

function mayBePreview({ is }: Front): boolean {
  return is === "preview" || is === "unknown";
}

function notShown({ info }: Device, front: Front, problem: string): Opened {
  if (front.is === "lockScreen") {
    const message = `${deviceName(info)} shows its lock screen or its notifications.`;
    throw new RunError(ExitCode.environment, message, "Unlock it and run this again.");
  }
  const cover = front.is === "other" && front.title ? ` In front is: ${front.title}.` : "";
  const hint = "Look at the device. If it is only slow, raise --preview-timeout.";
  return { failure: { message: `The preview ${problem}.${cover}`, hint } };
}
