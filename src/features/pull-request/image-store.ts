// Where the images of a pull request are kept, so that a comment can show them and an approval can take them.
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";
import { writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { BUNDLE_FILE } from "../report/bundle.ts";

const TIMEOUT_MILLIS = 60_000;
const IMAGE_IN_BUNDLE = /images\/[0-9a-f]{20}\.png/g;

/** One comment's folder in a store. */
export interface Slot {
  pullRequest: number;
  name: string;
}

export interface ImageStore {
  /** The file that shows every change, which is a page where one can be served. */
  listing: "README.md" | "index.html";
  imageUrl(path: string): string;
  pageUrl(path: string): string;
  /** Replaces the slot's files with those of `folder`. */
  put(slot: Slot, folder: string): Promise<void>;
  /** Copies the slot's report into `folder`. */
  get(slot: Slot, folder: string): Promise<void>;
}

export function pathOf({ pullRequest, name }: Slot): string {
  return `${pullRequest}/${/^[a-z0-9][\w-]*$/.test(name) ? name : sha256(name).slice(0, 12)}`;
}

/** The user uploads `folder` to `url`, and prunes it. */
export class UrlStore implements ImageStore {
  readonly listing = "index.html";

  constructor(
    private readonly url: string,
    private readonly folder: string | undefined,
  ) {}

  imageUrl(path: string): string {
    return `${this.url.replace(/\/$/, "")}/${path}`;
  }

  pageUrl(path: string): string {
    return this.imageUrl(path);
  }

  async put(slot: Slot, source: string): Promise<void> {
    if (this.folder === undefined)
      throw new RunError(ExitCode.usage, "--images-url needs --images-dir, the folder to upload.");
    const place = join(this.folder, pathOf(slot));
    rmSync(place, { recursive: true, force: true });
    cpSync(source, place, { recursive: true });
  }

  async get(slot: Slot, destination: string): Promise<void> {
    const copy = async (name: string): Promise<Buffer> => {
      const bytes = await this.read(`${pathOf(slot)}/${name}`);
      writeAtomically(join(destination, name), bytes);
      return bytes;
    };
    const bundle = await copy(BUNDLE_FILE);
    for (const name of new Set(bundle.toString().match(IMAGE_IN_BUNDLE))) await copy(name);
  }

  /** A URL that needs a login can be read only from a downloaded copy. */
  private async read(path: string): Promise<Buffer> {
    const local = this.folder === undefined ? undefined : join(this.folder, path);
    if (local !== undefined && existsSync(local)) return readFileSync(local);
    try {
      const response = await fetch(this.imageUrl(path), { signal: AbortSignal.timeout(TIMEOUT_MILLIS) });
      if (!response.ok) throw new Error(`it answered ${response.status}`);
      return Buffer.from(await response.arrayBuffer());
    } catch (error) {
      const hint = "If it needs a login, download the folder and name it with --images-dir.";
      throw new RunError(ExitCode.environment, `${this.imageUrl(path)} cannot be read: ${messageOf(error)}.`, hint);
    }
  }
}
