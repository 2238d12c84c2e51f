// Reads Google's fonts from the npm packages that Expo publishes of them, through the registry that npm would use.
import { homedir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { messageOf } from "../../lib/errors.ts";
import { readIfPresent } from "../../lib/files.ts";

const DEFAULT_REGISTRY = "https://registry.npmjs.org";
const SCOPE = "@expo-google-fonts";
const TIMEOUT_MILLIS = 10 * 60 * 1000;

export class FontRegistry {
  private readonly url: string;

  constructor(
    root: string,
    env: NodeJS.ProcessEnv,
    private readonly signal: AbortSignal,
  ) {
    const inFile = (folder: string): string | undefined =>
      /^\s*registry\s*=\s*(\S+)/m.exec(readIfPresent(join(folder, ".npmrc"))?.toString() ?? "")?.[1];
    const given = env.npm_config_registry || env.NPM_CONFIG_REGISTRY || inFile(root) || inFile(env.HOME || homedir());
    this.url = (given ?? DEFAULT_REGISTRY).replace(/\/+$/, "");
  }

  async newestVersion(family: string): Promise<string> {
    const response = await this.get(`${SCOPE}%2f${slugOf(family)}`);
    const listing = (await response.json()) as { "dist-tags"?: { latest?: string } };
    const version = listing["dist-tags"]?.latest;
    if (version === undefined || !/^[\w.-]+$/.test(version)) throw new Error("it has no release");
    return version;
  }

  /** Yields the wanted files by their name without folders. Leaving the loop ends the download. */
  async *files(family: string, version: string, isWanted: (name: string) => boolean): AsyncGenerator<[string, Buffer]> {
    const slug = slugOf(family);
    const { body } = await this.get(`${SCOPE}/${slug}/-/${slug}-${version}.tgz`);
    const entries = (await import("tar-stream")).default.extract();
    const download = Readable.from(body ?? []);
    const unpacked = createGunzip();
    for (const stream of [download, unpacked]) stream.on("error", (error) => entries.destroy(error));
    download.pipe(unpacked).pipe(entries);
    try {
      for await (const entry of entries) {
        const name = entry.header.name.replace(/.*[/\\]/, "");
        if (isWanted(name)) yield [name, await buffer(entry)];
        else entry.resume();
      }
    } finally {
      download.destroy();
    }
  }

  private async get(path: string): Promise<Response> {
    const signal = AbortSignal.any([this.signal, AbortSignal.timeout(TIMEOUT_MILLIS)]);
    const { host } = new URL(this.url);
    const response = await fetch(`${this.url}/${path}`, { signal }).catch((error: Error) => {
      throw new Error(`${host} cannot be reached (${messageOf(error.cause ?? error)})`);
    });
    if (response.status === 404) throw new Error(`${host} has no package of it`);
    if (!response.ok) throw new Error(`${host} answered with status ${response.status}`);
    return response;
  }
}

export function slugOf(family: string): string {
  return family.toLowerCase().replace(/[^a-z0-9]+/g, "-");
}
