import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import packageJson from "../../../../package.json" with { type: "json" };
import { unlessUnreadable, writeAtomically } from "../../../lib/files.ts";
import { hideOutputFromGit, projectOutputDir } from "../../../lib/output-folders.ts";

/** The bundler puts a hash of the code in this file's name, so another build of one version starts afresh too. */
const WRITER = `${packageJson.version} ${basename(import.meta.filename)}`;

/** Uses SHA-1, as git does. It is the fastest available, and only guards against accidents. */
export function contentKey(data: Uint8Array | string): string {
  return createHash("sha1").update(data).digest("base64url");
}

/** A disk cache. An entry that is damaged, unreadable or from another version counts as absent. */
export class Cache {
  private readonly folder: string;

  constructor(private readonly root: string) {
    this.folder = join(projectOutputDir(root), "context");
  }

  read(name: string): Buffer | undefined {
    const bytes = unlessUnreadable(() => readFileSync(join(this.folder, name)));
    if (!bytes) return undefined;
    const body = bytes.subarray(bytes.indexOf("\n") + 1);
    return bytes.toString("utf8", 0, bytes.length - body.length) === checksumHeader(body) ? body : undefined;
  }

  /** Ignores write errors, so that a read-only project still gets its answer. */
  write(name: string, body: Uint8Array): void {
    unlessUnreadable(() => {
      hideOutputFromGit(this.root);
      writeAtomically(join(this.folder, name), Buffer.concat([Buffer.from(checksumHeader(body)), body]));
    });
  }

  /** Returns the cached JSON value if `key` is unchanged, and otherwise computes and stores it. */
  async remember<Value>(name: string, key: string, compute: () => Value | Promise<Value>): Promise<Value> {
    const saved = this.recall<Value>(name, key);
    if (saved !== undefined) return saved;
    const value = await compute();
    this.keep(name, key, value);
    return value;
  }

  recall<Value>(name: string, key: string): Value | undefined {
    const saved = this.read(name)?.toString("utf8");
    return saved?.startsWith(`${key}\n`) ? JSON.parse(saved.slice(key.length)) : undefined;
  }

  keep(name: string, key: string, value: unknown): void {
    this.write(name, Buffer.from(`${key}\n${JSON.stringify(value)}`));
  }
}

function checksumHeader(body: Uint8Array): string {
  return `${WRITER} ${contentKey(body)}\n`;
}
