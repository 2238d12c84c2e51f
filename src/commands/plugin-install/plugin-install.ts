import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parseStringPromise } from "xml2js";
import packageJson from "../../../package.json" with { type: "json" };
import { asset } from "../../lib/assets.ts";
import { readIfPresent, writeAtomically } from "../../lib/files.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { succeeded } from "../../schema/results/outcome.ts";
import type { CommandResult } from "../../schema/results/results.ts";
import { ARTIFACT, GROUP, MARKER, markerPom, pluginPom } from "./poms.ts";

export interface PluginInstallOptions extends ProjectOptions {
  /**
   * The Maven repository's folder. Default: the local one.
   * @value DIR
   */
  to?: string;
}

export interface PluginInstallResult extends CommandResult {
  /** Where the plugin now is, and its version. */
  plugin: {
    /** The Maven repository's folder. */
    repository: string;
    /** The plugin's version. */
    version: string;
  };
}

/** Put the Gradle plugin in a Maven repository and print the lines that apply it. */
export default async function pluginInstall({ to }: PluginInstallOptions): Promise<Outcome<PluginInstallResult>> {
  const { version } = packageJson;
  const repository = to === undefined ? await localRepository() : resolve(to);
  const write = (artifact: string, extension: string, data: Uint8Array | string): void =>
    writeAtomically(
      join(repository, ...GROUP.split("."), artifact, version, `${artifact}-${version}.${extension}`),
      data,
    );

  write(ARTIFACT, "jar", readFileSync(asset("..", `${ARTIFACT}.jar`)));
  write(ARTIFACT, "pom", pluginPom(packageJson));
  write(MARKER, "pom", markerPom(packageJson));
  return succeeded({ schema: 1, previews: [], plugin: { repository, version } });
}

/** Where Gradle's `mavenLocal()` looks. */
async function localRepository(): Promise<string> {
  const m2 = join(homedir(), ".m2");
  const xml = readIfPresent(join(m2, "settings.xml"));
  const parsed: { settings?: { localRepository?: string } } | null | undefined =
    xml && (await parseStringPromise(xml, { explicitArray: false, trim: true }));
  const configured = parsed?.settings?.localRepository
    ?.replace(/\$\{user\.home\}/g, () => homedir())
    .replace(/\$\{env\.(\w+)\}/g, (_, name: string) => process.env[name] ?? "");
  return configured ? resolve(configured) : join(m2, "repository");
}
