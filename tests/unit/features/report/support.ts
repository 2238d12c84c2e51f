import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import { writeAtomically } from "../../../../src/lib/files.ts";
import { sha256 } from "../../../../src/lib/hash.ts";
import type { Bitmap } from "../../../../src/lib/image/bitmap.ts";
import type { PageData, Region } from "../../../../src/schema/page-data.ts";
import type { PreviewResult } from "../../../../src/schema/results/preview.ts";
import type { ReportedRun } from "../../../../src/schema/results/results.ts";
import { folderWith } from "../../support/folders.ts";
import { stampedPng } from "../../support/images.ts";

export const SPOT = { x: 20, y: 30, width: 8, height: 4 };
export const OLD = stampedPng(canvas(200, 100));
export const NEW = stampedPng(canvas(200, 100, SPOT));

/** White, with black boxes. */
export function canvas(width: number, height: number, ...boxes: Region[]): Bitmap {
  const data = Buffer.alloc(width * height * 4, 0xff);
  for (const box of boxes) {
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) data.writeUInt32BE(0xff, (y * width + x) * 4);
    }
  }
  return { width, height, data };
}

export function runOf(...previews: PreviewResult[]): ReportedRun {
  return { schema: 1, previews };
}

/** A project, and makers of the results that `verify` would give in it, with their files. */
export function sampleProject() {
  const root = folderWith({ "settings.gradle.kts": "" });
  const write = (file: string, bytes: Buffer): string => {
    writeAtomically(join(root, file), bytes);
    return join(root, file);
  };
  const info = (name: string) => {
    const [functionName = "", variant] = name.split("--");
    const place = { module: ":app", platform: "desktop", file: "app/Cards.kt", line: 12 } as const;
    return { id: `shop.${name}`, function: functionName, params: { name: variant }, ...place };
  };
  const matched = (name: string, overrides: Partial<PreviewResult> = {}): PreviewResult => {
    const goldenFile = `app/src/test/snapshots/desktop/${name}.png`;
    const golden = write(goldenFile, OLD);
    return { ...info(name), status: "matched", image: golden, golden, goldenFile, sha256: sha256(OLD), ...overrides };
  };
  const changed = (name: string, overrides: Partial<PreviewResult> = {}): PreviewResult =>
    matched(name, {
      status: "changed",
      image: write(`app/build/new/${name}.png`, NEW),
      diff: write(`app/build/diff/${name}.png`, stampedPng(canvas(200, 100, { ...SPOT, x: 0 }))),
      sha256: sha256(NEW),
      mismatch: { message: "32 pixels differ.", accept: "composeproof record" },
      ...overrides,
    });
  const failed = (name: string, overrides: Partial<PreviewResult> = {}): PreviewResult => {
    const error = { message: "No cart", stack: "at shop.Cart(Cart.kt:7)" };
    return { ...info(name), status: "failed", error, ...overrides };
  };
  const golden = (name: string): Buffer => readFileSync(join(root, `app/src/test/snapshots/desktop/${name}.png`));
  return { root, write, matched, changed, failed, golden };
}

export function commitAll(repository: string, subject: string, date: string): string {
  const settings = ["-c", "user.name=Ada", "-c", "user.email=ada@example.com", "-c", "commit.gpgsign=false"];
  const git = (...args: string[]): string => execaSync("git", [...settings, ...args], { cwd: repository }).stdout;
  git("init");
  git("add", ".");
  git("commit", "--message", subject, "--date", `${date}T12:00:00`, "--author", "Ada <ada@example.com>");
  return git("rev-parse", "--short=7", "HEAD");
}

export function dataOf(html: string): PageData {
  return JSON.parse(/<script id="data"[^>]*>(.*?)<\/script>/s.exec(html)?.[1] ?? "");
}
