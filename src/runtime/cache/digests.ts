import { createHash } from "node:crypto";
import { type BigIntStats, closeSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { buildId } from "../../lib/assets.ts";
import { stampOf, statOf } from "../../lib/fingerprint.ts";
import { keyOf } from "./envelope.ts";
import type { LocalStore } from "./local-store.ts";

/** A file that is younger may be written again without its times changing. */
const SETTLED_AFTER_MILLIS = 2000;
/** Below this, hashing a file is as quick as reading its digest from the cache. */
const WORTH_STORING_BYTES = 64 * 1024;
const MAX_REMEMBERED = 200_000;
const DIGEST_LENGTH = 22;
const chunk = Buffer.allocUnsafe(1024 * 1024);

export const ABSENT = "absent";

const remembered = new Map<string, { stamp: string; value: unknown }>();

/** 132 bits of a SHA-256. */
export function digestOf(data: Uint8Array | string): string {
  return createHash("sha256").update(data).digest("base64url").slice(0, DIGEST_LENGTH);
}

/** Digests of files by their content. A file's times only tell when its digest must be computed again. */
export class Digests {
  constructor(private readonly store: LocalStore) {}

  /** Of a file, or of all that is in a folder. */
  tree(path: string): string {
    const stats = statOf(path);
    if (!stats) return ABSENT;
    if (!stats.isDirectory()) return this.derived("content", path, () => hashFile(path));
    const names = readdirSync(path).sort();
    return digestOf(JSON.stringify(names.map((name) => [name, this.tree(join(path, name))])));
  }

  /** The Android plugin writes the classes of R.jar in an order that differs between builds, so that is left out. */
  library(path: string): string {
    if (basename(path) !== "R.jar" || !statOf(path)?.isFile()) return this.tree(path);
    const entries = [...this.archive(path)].map(([name, digest]) => `${name} ${digest}`);
    return digestOf(JSON.stringify(entries.sort()));
  }

  /** Of a file, or of the names in a folder. Throws for a device or a pipe, which has no lasting content. */
  shallow(path: string): string {
    const stats = statOf(path);
    if (stats?.isDirectory()) return digestOf(JSON.stringify(readdirSync(path).sort()));
    if (stats && !stats.isFile()) throw new Error(`${path} is no regular file.`);
    return this.tree(path);
  }

  /** Of each file in a zip, by name. Unlike the zip's own bytes, these hold no times. */
  archive(path: string): Map<string, string> {
    const entries = this.derived("entries", path, (): [string, string][] =>
      Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [name, digestOf(bytes)]),
    );
    return new Map(entries);
  }

  /** Computes a JSON value from a file, once for each state of that file. */
  derived<Value>(kind: string, path: string, compute: () => Value): Value {
    const stats = statOf(path);
    if (!stats || !isSettled(stats)) return compute();
    const stamp = stampOf(stats);
    const known = remembered.get(`${kind} ${path}`);
    // Each kind has one type of value.
    if (known?.stamp === stamp) return known.value as Value;

    const key = stats.size >= WORTH_STORING_BYTES ? keyOf(buildId(), kind, path, stamp) : undefined;
    const stored = key === undefined ? undefined : this.store.get(key);
    const value: Value = stored ? JSON.parse(stored.toString()) : compute();
    if (key !== undefined && !stored) this.store.put(key, Buffer.from(JSON.stringify(value)));
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(`${kind} ${path}`, { stamp, value });
    return value;
  }
}

function isSettled({ ctimeMs }: BigIntStats): boolean {
  return Date.now() - Number(ctimeMs) > SETTLED_AFTER_MILLIS;
}

function hashFile(path: string): string {
  const hash = createHash("sha256");
  const descriptor = openSync(path, "r");
  try {
    for (let read = readSync(descriptor, chunk); read > 0; read = readSync(descriptor, chunk)) {
      hash.update(chunk.subarray(0, read));
    }
  } finally {
    closeSync(descriptor);
  }
  return digestOf(hash.digest());
}

/** Of one file in a zip, and of the names below it if it is a folder. */
export function digestInArchive(entries: Map<string, string>, name: string): string {
  const asFile = entries.get(name);
  if (asFile !== undefined && !name.endsWith("/")) return asFile;
  if (name.endsWith(".class")) return ABSENT;
  const prefix = name === "" || name.endsWith("/") ? name : `${name}/`;
  const below = [...entries.keys()].filter((it) => it.startsWith(prefix));
  return below.length === 0 ? ABSENT : digestOf(below.sort().join("\n"));
}

export function readInArchive(path: string, name: string): Uint8Array | undefined {
  return unzipSync(readFileSync(path), { filter: (entry) => entry.name === name })[name];
}
