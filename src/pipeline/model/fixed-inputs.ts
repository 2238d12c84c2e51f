import { statSync } from "node:fs";
import { resolve } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { mapValues } from "../../lib/lists.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { FixedInputs } from "../../schema/wire/inputs.ts";
import { type Edition, hasFixedInputs } from "./editions.ts";

/** Noon, so that it is the same date in nearly every time zone. */
const DEFAULT_NOW = "2025-01-15T12:00:00Z";
const INSTANT = /^(\d{4}-\d{2}-\d{2})T\d{2}:\d{2}(:\d{2}(\.\d+)?)?(Z|[+-]\d{2}:\d{2})$/;

/** The settings are checked in every edition. */
export function fixedInputsOf(edition: Edition, root: string, settings: Settings): FixedInputs | undefined {
  const { now = DEFAULT_NOW, remoteFiles = {}, allowedHosts = [], fonts = {} } = settings;
  const fixed = {
    nowMillis: parseInstant(now),
    remoteFiles: mapValues(remoteFiles, (file) => existingFile(root, file, "remoteFiles")),
    allowedHosts,
    fonts: mapValues(fonts, (files) => files.map((file) => existingFile(root, file, "fonts"))),
  };
  return hasFixedInputs(edition) ? fixed : undefined;
}

function parseInstant(text: string): number {
  const [, date = ""] = INSTANT.exec(text) ?? [];
  const millis = Date.parse(text);
  // `Date` would take the 30th of February for a day in March.
  if (date && !Number.isNaN(millis) && new Date(date).toISOString().startsWith(date)) return millis;
  throw new RunError(ExitCode.usage, `The setting now is "${text}".`, `Write an instant, such as "${DEFAULT_NOW}".`);
}

function existingFile(root: string, file: string, setting: keyof Settings): string {
  const path = resolve(root, file);
  if (unlessUnreadable(() => statSync(path))?.isFile()) return path;
  const hint = "Give the path of a file, from the project root.";
  throw new RunError(ExitCode.usage, `The setting ${setting} names ${file}, which is not there.`, hint);
}
