import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { DeviceOptions } from "../../../src/commands/device/options.ts";
import type { Packaged } from "../../../src/features/device/app.ts";
import type { ModuleModel } from "../../../src/schema/wire/model.ts";
import { type DeviceState, FakeDevice } from "../../support/fake-device.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET, type Script } from "../../unit/support/fake-project.ts";

export const APPLICATION = { variant: "debug", debuggable: true, hasTooling: true, modules: [":app", ":library"] };

const GRADLEW = 'case "$*" in *ExportApk*) from=apks;; *) from=models;; esac\ncp $from/* "$COMPOSEPROOF_ANSWER_DIR"\n';
const METADATA = { applicationId: "com.shop", elements: [{ outputFile: "app.apk", filters: [] }] };

const TILES_MODULE = {
  "settings.gradle.kts": 'include("tiles")',
  "tiles/build.gradle": "",
  "tiles/src/main/kotlin/Steps.kt": "import androidx.wear.tiles.tooling.preview.Preview\n@Preview fun stepsTile() {}",
};

interface Setup extends Partial<Script> {
  device?: Partial<DeviceState>;
  application?: Packaged["application"];
  /** Adds :library, with the preview `Chip`. */
  withLibrary?: boolean;
  /** Adds :tiles, which does not use Compose. */
  withTiles?: boolean;
}

/** An app whose Gradle, JVM and adb are scripts. */
export function appWithDevice({
  device: state,
  application = APPLICATION,
  withLibrary,
  withTiles,
  ...script
}: Setup = {}) {
  const files = {
    gradlew: GRADLEW,
    "apk/app.apk": "one",
    "apk/output-metadata.json": JSON.stringify(METADATA),
    ...(withTiles && TILES_MODULE),
  };
  const { root, options, requests } = fakeProject({ functions: [compiled("Plain")], ...script }, files);
  const desktop: ModuleModel = JSON.parse(readFileSync(options.model, "utf8"));
  const targets = desktop.targets.map((target) => ({ ...target, platform: "android", folder: "android" }));
  const libraryTargets = targets.map((target) => ({ ...target, classes: [join(root, "library", "script.json")] }));
  const library = { ...desktop, targets: libraryTargets, path: ":library", projectDir: join(root, "library") };
  mkdirSync(library.projectDir);
  writeFileSync(join(library.projectDir, "script.json"), JSON.stringify({ functions: [compiled("Chip")] }));

  const answer = (folder: string, values: object[]): void => {
    mkdirSync(join(root, folder));
    for (const [index, value] of values.entries()) writeFileSync(join(root, folder, `${index}`), JSON.stringify(value));
  };
  answer("models", [
    { ...desktop, targets, path: ":app" },
    ...(withLibrary ? [library] : []),
    ...(withTiles
      ? [{ ...desktop, targets: [], usesCompose: false, path: ":tiles", projectDir: join(root, "tiles") }]
      : []),
  ]);
  const app = { path: ":app", application, apkFolder: join(root, "apk") };
  answer("apks", [app, { path: ":library" }]);

  const device = new FakeDevice(join(root, "tools"), state);
  const run = async (flags: DeviceOptions = { all: true }) => {
    const original = process.env;
    process.env = { ...original, PATH: `${device.folder}:${original.PATH}`, ANDROID_SERIAL: undefined };
    try {
      const { result, exitCode } = await runCommand("device", { project: root, ...flags }, QUIET);
      return { ...result, exitCode };
    } finally {
      process.env = original;
    }
  };
  return { root, device, run, requests };
}
