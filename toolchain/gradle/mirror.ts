import { cpSync } from "node:fs";
import { join } from "node:path";

export const GOOGLE_REPOSITORY = "https://dl.google.com/android/maven2/";
const GIVE_UP_MILLIS = 5_000;

/** Without Google's repository, a mirror of Maven Central that has its artifacts too is the only way to build. */
export async function useMirrorUnlessReachable(repository: string, gradleHome: string): Promise<void> {
  if (await isReachable(repository)) return;
  console.error("Google's Maven repository cannot be reached, so this Gradle takes everything from Maven Central.");
  cpSync(join(import.meta.dirname, "mirror.gradle"), join(gradleHome, "init.d", "mirror.gradle"));
}

async function isReachable(repository: string): Promise<boolean> {
  try {
    const signal = AbortSignal.timeout(GIVE_UP_MILLIS);
    // A firewall may answer in its place, with a refusal.
    return (await fetch(new URL("master-index.xml", repository), { method: "HEAD", signal })).ok;
  } catch {
    return false;
  }
}
