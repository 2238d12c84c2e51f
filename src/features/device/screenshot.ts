import { setTimeout as sleep } from "node:timers/promises";
import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";
import { decodePng } from "../../lib/image/png.ts";
import type { Adb } from "./adb.ts";

const PAUSE_MILLIS = 300;
const MAX_SHOTS = 6;
const PNG_START = Buffer.from("\x89PNG", "latin1");
const SHOWN_REPLY_LENGTH = 200;

export interface Screenshot {
  png: Buffer;
  width: number;
  height: number;
  warnings: string[];
}

/** Takes screenshots until two in a row are the same, so that the launch's own animation is over. */
export async function settledScreenshot(adb: Adb, signal: AbortSignal): Promise<Screenshot> {
  let previous = await screencap(adb);
  for (let count = 1; count < MAX_SHOTS; count++) {
    await pause(signal);
    const reply = await screencap(adb);
    if (reply.equals(previous)) return screenshotIn(reply, []);
    previous = reply;
  }
  return screenshotIn(previous, ["The screen was still changing, so this is one moment of it."]);
}

export function pause(signal: AbortSignal): Promise<void> {
  return sleep(PAUSE_MILLIS, undefined, { signal });
}

/** `exec-out` passes bytes as they are, where `shell` may change line ends. */
async function screencap(adb: Adb): Promise<Buffer> {
  return (await adb.run(["exec-out", "screencap", "-p"])).stdout;
}

/** `exec-out` has no exit code and one stream, in which screencap's remarks come before the image. */
function screenshotIn(reply: Buffer, warnings: string[]): Screenshot {
  const start = reply.indexOf(PNG_START);
  const remarks = reply.toString("utf8", 0, start < 0 ? SHOWN_REPLY_LENGTH : start).trim();
  const hasDisplays = remarks.includes("Multiple displays");
  const caveats = hasDisplays ? ["The device has several displays, and this is the first that it found."] : [];
  try {
    const png = reply.subarray(Math.max(start, 0));
    const { width, height } = decodePng(png);
    return { png, width, height, warnings: [...warnings, ...caveats] };
  } catch (error) {
    const reason = start < 0 ? remarks || "it sent nothing" : messageOf(error);
    const hint = "Check that its screen is on, and that no policy or secure window forbids screenshots.";
    throw new RunError(ExitCode.environment, `The device gave no screenshot: ${reason}`, hint);
  }
}
