import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";

/** The keys that Gradle acts on before it can start the engine. ModuleSettings.kt lists them too. */
const BUILD_KEYS = [
  "platform",
  "variant",
  "screenshotTests",
  "apiLevel",
  "apiLevels",
  "fallbackFonts",
  "goldensDir",
  "node",
  "nodeMirror",
  "verifyOnCheck",
] as const;

/** Throws if Gradle read the settings file differently from the engine, since it then built the wrong thing. */
export function requireGradleReadSameSettings(settings: Settings, { readFromFile }: ModuleModel): void {
  if (!readFromFile) return;
  const key = BUILD_KEYS.find((it) => JSON.stringify(settings[it]) !== JSON.stringify(readFromFile[it]));
  if (key === undefined) return;
  const [ours, gradles] = [settings[key], readFromFile[key]].map((value) => JSON.stringify(value) ?? "not set");
  const message = `In composeproof.json, "${key}" is ${ours}, but Gradle built as if it were ${gradles}.`;
  throw new RunError(ExitCode.environment, message, "Run this again. If it stays so, run it once with --rebuild.");
}
