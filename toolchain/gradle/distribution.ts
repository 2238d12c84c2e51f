import { homedir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../paths.ts";
import { readProperty } from "./properties.ts";

/** A release of Gradle, as a wrapper's properties file pins it. */
export interface Distribution {
  version: string;
  url: string;
  propertiesFile: string;
}

export function readDistribution(propertiesFile: string): Distribution {
  const url = readProperty(propertiesFile, "distributionUrl");
  const version = /gradle-([^/]+)-(bin|all)\.zip$/.exec(url)?.[1];
  if (!version) throw new Error(`The distributionUrl in ${propertiesFile} must end in gradle-<version>-bin.zip.`);
  return { version, url, propertiesFile };
}

/** It builds ComposeProof, and runs the demo and the tests of Gradle 9. */
export const OWN_GRADLE = readDistribution(join(ROOT, "gradle/wrapper/gradle-wrapper.properties"));
export const GRADLE_8 = readDistribution(join(import.meta.dirname, "gradle-8.properties"));

export function gradleUserHome(): string {
  return process.env.GRADLE_USER_HOME || join(homedir(), ".gradle");
}
