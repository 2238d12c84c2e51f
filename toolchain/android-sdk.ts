// Prefers a real Android SDK, and assembles a stand-in only where there is none.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findOnPath } from "../src/runtime/gradle/gradle-command.ts";
import { hashOfFolder } from "./folder-hash.ts";
import { MissingToolError } from "./missing-tool.ts";
import { ROOT, TOOLS_DIR } from "./paths.ts";
import { gradle, run } from "./tools.ts";

const RECIPE = join(ROOT, "toolchain", "android-sdk");

/** Points this process's ANDROID_HOME at an SDK with the platform that the test projects compile against. */
export async function ensureAndroidSdk(): Promise<void> {
  const installed = process.env.ANDROID_HOME ?? process.env.ANDROID_SDK_ROOT;
  const isUsable = installed && existsSync(join(installed, "platforms", "android-35"));
  process.env.ANDROID_HOME = isUsable ? installed : await installStandIn();
  // The Android plugin refuses to choose between two SDKs.
  delete process.env.ANDROID_SDK_ROOT;
}

/** The folder is named after the install script's hash, so that a changed script runs again. */
async function installStandIn(): Promise<string> {
  const home = join(TOOLS_DIR, `android-sdk-${hashOfFolder(RECIPE).slice(0, 8)}`);
  if (existsSync(join(home, "installed"))) return home;
  if (!findOnPath(["bash"]) || !findOnPath(["unzip"])) {
    const standIn = "install bash and unzip, which assemble a stand-in";
    throw new MissingToolError(`Set ANDROID_HOME to an SDK with platform 35, or ${standIn}.`);
  }
  console.error(`Assembling a stand-in for the Android SDK from Maven artifacts, in ${home}.`);
  await gradle("sdkJars");
  await run("bash", [join(RECIPE, "install"), join(ROOT, "build", "sdk-jars"), home]);
  return home;
}
