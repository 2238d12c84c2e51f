// The rules that decide pixels come in editions, so that better rendering never fails a golden that was recorded before.
// All that differs between them on this side of the wire is here. The renderers tell by `fixedInputs`.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { mapValues } from "../../lib/lists.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { FixedInputs } from "../../schema/wire/inputs.ts";

export const EDITIONS = [1, 2] as const;
export type Edition = (typeof EDITIONS)[number];
/** That of goldens with no marker. */
export const FIRST_EDITION = 1;
export const NEWEST_EDITION = 2;

export const NEWER_EDITION_NOTE =
  "These goldens are of edition 1. Edition 2 fixes the clock and random numbers, draws the same text on every " +
  "system, and renders only the previews that a change reaches. composeproof upgrade moves to it.";

/** Noon, so that it is the same date in nearly every time zone. */
const DEFAULT_NOW = "2025-01-15T12:00:00Z";
const INSTANT = /^(\d{4}-\d{2}-\d{2})T\d{2}:\d{2}(:\d{2}(\.\d+)?)?(Z|[+-]\d{2}:\d{2})$/;

export function isEdition(value: unknown): value is Edition {
  return EDITIONS.some((edition) => edition === value);
}

/** Undefined in edition 1, whose previews share their state and see the machine's clock and network. */
export function fixedInputsOf(edition: Edition, root: string, settings: Settings): FixedInputs | undefined {
  const { now = DEFAULT_NOW, remoteFiles = {}, allowedHosts = [], fonts = {} } = settings;
  const fixed = {
    nowMillis: parseInstant(now),
    remoteFiles: mapValues(remoteFiles, (file) => existingFile(root, file, "remoteFiles")),
    allowedHosts,
    fonts: mapValues(fonts, (files) => files.map((file) => existingFile(root, file, "fonts"))),
  };
  return edition === FIRST_EDITION ? undefined : fixed;
}

/** In edition 1, the operating system measures and draws Desktop text. */
export function isPortable(edition: Edition): boolean {
  return edition !== FIRST_EDITION;
}

/**
 * Edition 1 leaves out Glance, wallpapers, cutouts and buttons, spells ids by the letter of a device spec, and knows no
 * other tool's annotations.
 */
export function drawsAllOfPreview(edition: Edition): boolean {
  return edition !== FIRST_EDITION;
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
