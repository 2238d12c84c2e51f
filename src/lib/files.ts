import { randomBytes } from "node:crypto";
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { systemCodeOf } from "./errors.ts";
import { isRunning } from "./processes.ts";

/** A temporary file's name, which contains the id of the process that writes it. */
const TEMPORARY_NAME = /^\.composeproof-(\d+)-[0-9a-f]{12}\.tmp$/;
const ABANDONED_AFTER_MILLIS = 10 * 60_000;
const MAX_WRITE_ATTEMPTS = 5;
const RETRY_MILLIS = 20;

/** Only a file that is not there gives `undefined`; any other failure to read it is thrown. */
export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (systemCodeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Reads a JSON file that we can recreate. An absent or damaged one gives `undefined`. */
export function readJsonOrNothing<T>(path: string): T | undefined {
  try {
    return JSON.parse(readFileSync(path, "utf8")) ?? undefined;
  } catch {
    return undefined;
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
  replaceFile(path, data, { flush: false });
}

/** Writes the file unless it already has this content, and returns whether it wrote. */
export function writeIfChanged(path: string, data: Uint8Array | string): boolean {
  if (readIfPresent(path)?.equals(Buffer.from(data))) return false;
  writeAtomically(path, data);
  return true;
}

/** Like `writeAtomically`, but also survives a power cut. It is for files that a new run cannot recreate. */
export function writeDurably(path: string, data: Uint8Array | string): void {
  replaceFile(path, data, { flush: true });
}

/** Writes to a path that the user named. It may be a link, a pipe or `/dev/null`, which a rename would replace. */
export function writeOutputFile(path: string, data: Uint8Array): void {
  const isSpecial = lstatSync(path, { throwIfNoEntry: false })?.isFile() === false;
  if (isSpecial) writeFileSync(path, data);
  else writeAtomically(path, data);
}

/** Removes the temporary files that killed runs left in `folder`, and none that a living run is writing. */
export function removeAbandonedFiles(folder: string): void {
  for (const name of unlessUnreadable(() => readdirSync(folder)) ?? []) {
    const writer = TEMPORARY_NAME.exec(name)?.[1];
    if (writer === undefined) continue;
    const path = join(folder, name);
    unlessUnreadable(() => {
      // The age check covers the case where another process has reused the writer's id.
      const isOld = Date.now() - statSync(path).mtimeMs > ABANDONED_AFTER_MILLIS;
      if (isOld || !isRunning(Number(writer))) unlinkSync(path);
    });
  }
}

/** Removes a temporary folder and ignores errors, since another process that still writes there must not fail a run. */
export function discardFolder(folder: string): void {
  unlessUnreadable(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
}

/** Removes `folder` if it is empty, and then each parent that this leaves empty. */
export function removeEmptyFolders(folder: string): void {
  // The system refuses a folder that is not empty, which ends the climb.
  unlessUnreadable(() => {
    for (let path = folder; ; path = dirname(path)) rmdirSync(path);
  });
}

function replaceFile(path: string, data: Uint8Array | string, options: { flush: boolean }): void {
  for (let attempt = 1; ; attempt++) {
    mkdirSync(dirname(path), { recursive: true });
    const temporary = join(dirname(path), `.composeproof-${process.pid}-${randomBytes(6).toString("hex")}.tmp`);
    try {
      writeFileSync(temporary, data, options);
      renameSync(temporary, path);
      return;
    } catch (error) {
      rmSync(temporary, { force: true });
      if (attempt === MAX_WRITE_ATTEMPTS || !isRaceWithAnotherRun(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, attempt * RETRY_MILLIS);
    }
  }
}

/** A run in another container may delete our temporary file as abandoned, and Windows will not replace an open file. */
function isRaceWithAnotherRun(error: unknown): boolean {
  const code = systemCodeOf(error) ?? "";
  return code === "ENOENT" || (process.platform === "win32" && ["EPERM", "EACCES", "EBUSY"].includes(code));
}
