import { randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { systemCodeOf } from "./errors.ts";

/** Only a file that is not there gives `undefined`; any other failure to read it is thrown. */
export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (systemCodeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Undefined when the system refuses the read, as for a link that loops or a folder without permission. */
export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (systemCodeOf(error)) return undefined;
    throw error;
  }
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, data: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.composeproof-${randomBytes(6).toString("hex")}.tmp`);
  try {
    writeFileSync(temporary, data);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** With forward slashes on every system. */
export function portableRelative(from: string, to: string): string {
  return relative(from, to).split(sep).join("/");
}
