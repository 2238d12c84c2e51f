import { type BigIntStats, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "./files.ts";
import { sha256 } from "./hash.ts";

/** Changes whenever a file at or below one of these paths is written, added or removed. It reads no content. */
export function fingerprint(paths: string[]): string {
  const lines: string[] = [];
  const visit = (path: string): void => {
    const stats = statOf(path);
    if (!stats?.isDirectory()) return void lines.push(`${path} ${stats ? stampOf(stats) : "absent"}`);
    lines.push(path);
    for (const name of (unlessUnreadable(() => readdirSync(path)) ?? []).sort()) visit(join(path, name));
  };
  for (const path of paths) visit(path);
  return sha256(lines.join("\n"));
}

export function statOf(path: string): BigIntStats | undefined {
  return unlessUnreadable(() => statSync(path, { bigint: true, throwIfNoEntry: false }));
}

/** Includes the change time, since tools can restore a modification time but cannot set that. */
export function stampOf({ size, mtimeNs, ctimeNs, ino }: BigIntStats): string {
  return `${size} ${mtimeNs} ${ctimeNs} ${ino}`;
}
