import { delimiter, join, resolve } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readJavaProperty } from "../../lib/properties.ts";
import { findOnPath, type Host } from "../../runtime/gradle/gradle-command.ts";

/** PATH comes first, since an adb of another version would restart the server that the user's own has started. */
export function findAdb(root: string, host: Host = process): string {
  const { PATH, ANDROID_HOME, ANDROID_SDK_ROOT } = host.env;
  const sdks = [readJavaProperty(join(root, "local.properties"), "sdk.dir"), ANDROID_HOME, ANDROID_SDK_ROOT];
  const folders = [PATH, ...sdks.map((sdk) => sdk && resolve(root, sdk, "platform-tools"))];
  const name = host.platform === "win32" ? "adb.exe" : "adb";
  const adb = findOnPath([name], { platform: host.platform, env: { PATH: folders.join(delimiter) } });
  if (adb) return adb;
  const hint = "Install the SDK's Platform-Tools, and put their folder on PATH or set ANDROID_HOME.";
  throw new RunError(ExitCode.environment, "adb was not found on PATH or in the Android SDK.", hint);
}
