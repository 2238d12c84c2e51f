import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readIfPresent, writeAtomically } from "../../lib/files.ts";
import { type Adb, shell } from "./adb.ts";
import type { Apk } from "./apk.ts";

const INSTALL_TIMEOUT_SECONDS = 600;
const HINTS: [RegExp, string][] = [
  [
    /UPDATE_INCOMPATIBLE|VERSION_DOWNGRADE/,
    "The device has this app with another signature or a newer version. Uninstall that one, which erases its data.",
  ],
  [/OLDER_SDK/, "The app's minSdk is above this device's API level. Use a newer device."],
  [/INSUFFICIENT_STORAGE/, "Free some space on the device."],
  [/USER_RESTRICTED/, "Allow installing over USB in the device's developer options."],
];

/**
 * Installs the APK unless the device has it, and returns whether it did. `receiptFile` records which APK was installed.
 */
export async function installIfChanged(adb: Adb, apk: Apk, receiptFile: string): Promise<boolean> {
  const hash = await hashOf(apk.file);
  const receiptFor = (installation: string | undefined): string => JSON.stringify({ hash, installation });
  const present = await installationOf(adb, apk.applicationId);
  if (present && readIfPresent(receiptFile)?.toString() === receiptFor(present)) return false;

  // -r keeps the app's data, and -t allows a test-only APK.
  const { ok, timedOut, text } = await adb.attempt(["install", "-r", "-t", apk.file], INSTALL_TIMEOUT_SECONDS);
  // Before Android 7, adb exits with 0 whatever happened on the device.
  if (!ok || !/^Success/m.test(text)) {
    const reason = timedOut ? "the device gave no answer." : (/Failure \[.*/.exec(text)?.[0] ?? text);
    const hint = HINTS.find(([pattern]) => pattern.test(text))?.[1] ?? "See whether the device asks for something.";
    throw new RunError(ExitCode.environment, `${apk.applicationId} could not be installed: ${reason}`, hint);
  }
  writeAtomically(receiptFile, receiptFor(await installationOf(adb, apk.applicationId)));
  return true;
}

/**
 * Returns a value that changes on every install, so that a build from the IDE or another checkout is not taken for
 * ours.
 */
async function installationOf(adb: Adb, applicationId: string): Promise<string | undefined> {
  const paths = (await adb.attempt(shell("pm", "path", applicationId))).text.match(/^package:.+/gm);
  if (!paths) return undefined;
  // The update time is needed too, since old versions of Android alternate between two paths.
  const { text } = await adb.attempt(shell("dumpsys", "package", applicationId));
  return [...paths, /lastUpdateTime=.+/.exec(text)?.[0]].join(" ");
}

async function hashOf(file: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest("hex");
}
