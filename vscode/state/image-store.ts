import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { readIfPresent, unlessUnreadable } from "../../src/lib/files.ts";
import { sha256 } from "../../src/lib/hash.ts";
import { readImageFileOrNothing } from "../../src/lib/image/image-file.ts";

/**
 * Copies of the displayed images, named by their content. The engine overwrites and removes its own files at any
 * time. With copies, the webview also needs access to only this one folder.
 */
export class ImageStore {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "composeproof-editor-")));
  private readonly pinned = new Set<string>();

  /** Copies an image. The copy's name ends in the original's file name, so that a tab has a readable title. */
  keep(path: string | undefined): string | undefined {
    const bytes = path === undefined ? undefined : readImageFileOrNothing(path);
    if (path === undefined || !bytes) return undefined;
    const hash = sha256(bytes).slice(0, 16);
    const name = `${hash}/${basename(path)}`;
    mkdirSync(join(this.folder, hash), { recursive: true });
    if (!readIfPresent(this.pathOf(name))) writeFileSync(this.pathOf(name), bytes);
    return name;
  }

  pathOf(name: string): string {
    return join(this.folder, name);
  }

  /** Protects a copy from `keepOnly`, since a tab is about to show it, and gives its path. A caption leads the title. */
  pin(name: string, caption?: string): string {
    this.pinned.add(name);
    const path = this.pathOf(name);
    if (caption === undefined) return path;
    const titled = join(dirname(path), `${caption} - ${basename(path)}`);
    copyFileSync(path, titled);
    return titled;
  }

  keepOnly(names: string[]): void {
    const wanted = new Set([...names, ...this.pinned].map((name) => name.split("/")[0]));
    const hashes = unlessUnreadable(() => readdirSync(this.folder)) ?? [];
    for (const hash of hashes.filter((it) => !wanted.has(it))) rmSync(this.pathOf(hash), { recursive: true });
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
