import { findJava, findOnPath } from "../../src/runtime/gradle/gradle-command.ts";
import { MissingToolError } from "../missing-tool.ts";
import { install, installedHome } from "./conda-forge.ts";
import type { Distribution } from "./distribution.ts";
import { GOOGLE_REPOSITORY, useMirrorUnlessReachable } from "./mirror.ts";
import { download, downloadedHome } from "./wrapper.ts";

/** Gives the folder of exactly this Gradle: the wrapper's, or where that cannot download, conda-forge's. */
export async function ensureGradle(distribution: Distribution, googleRepository = GOOGLE_REPOSITORY): Promise<string> {
  const { version, url } = distribution;
  findJava();
  const atHand = downloadedHome(distribution) ?? installedHome(version);
  if (atHand) return atHand;

  console.error(`Downloading Gradle ${version}.`);
  const downloaded = await download(distribution);
  if ("home" in downloaded) return downloaded.home;

  const problem = `The Gradle wrapper cannot download ${url}: ${downloaded.failure}`;
  if (!findOnPath(["micromamba", "micromamba.exe"])) {
    const proxy = "Behind a proxy, set systemProp.https.proxyHost and proxyPort in ~/.gradle/gradle.properties.";
    const fallback = `Or put micromamba on PATH, and Gradle ${version} is taken from conda-forge.`;
    throw new MissingToolError([problem, proxy, fallback].join("\n"));
  }
  console.error(`${problem}\nTaking Gradle ${version} from conda-forge.`);
  return install(version, (home) => useMirrorUnlessReachable(googleRepository, home));
}
