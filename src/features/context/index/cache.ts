import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import packageJson from "../../../../package.json" with { type: "json" };
import { unlessUnreadable, writeAtomically } from "../../../lib/files.ts";
import { hideOutputFromGit, projectOutputDir } from "../../../lib/output-folders.ts";

/** The bundler puts a hash of the code in this file's name, so another build of one version starts afresh too. */
const WRITER = `${packageJson.version} ${basename(import.meta.filename)}`;

/** SHA-1, as in git: it is the quickest at hand, and this guards against accidents only. */
export function contentKey(data: Uint8Array | string): string {
  return createHash("sha1").update(data).digest("base64url");
}

/** Files that can be made again. One that is damaged, unreadable or another version's counts as absent. */
export class Cache {
  private readonly folder: string;

  constructor(private readonly root: string) {
    this.folder = join(projectOutputDir(root), "context");
  }

  read(name: string): Buffer | undefined {
    const bytes = unlessUnreadable(() => readFileSync(join(this.folder, name)));
    if (!bytes) return undefined;
    const body = bytes.subarray(bytes.indexOf("\n") + 1);
    return bytes.toString("utf8", 0, bytes.length - body.length) === seal(body) ? body : undefined;
  }

  /** A project that cannot be written to still gets its answer. */
  write(name: string, body: Uint8Array): void {
    unlessUnreadable(() => {
      hideOutputFromGit(this.root);
      writeAtomically(join(this.folder, name), Buffer.concat([Buffer.from(seal(body)), body]));
    });
  }

  /** Works out plain data once for as long as `key` stays the same. */
  async remember<Value>(name: string, key: string, compute: () => Value | Promise<Value>): Promise<Value> {
    const saved = this.read(name)?.toString("utf8");
    if (saved?.startsWith(`${key}\n`)) return JSON.parse(saved.slice(key.length));
    const value = await compute();
    this.write(name, Buffer.from(`${key}\n${JSON.stringify(value)}`));
    return value;
  }
}

function seal(body: Uint8Array): string {
  return `${WRITER} ${contentKey(body)}\n`;
}
