import type { Services } from "../pipeline/services.ts";
import { LocalStore } from "../runtime/cache/local-store.ts";
import { cacheLocation } from "../runtime/cache/location.ts";
import { environmentOf } from "../runtime/environment.ts";
import type { ProjectOptions } from "../schema/options/project.ts";
import { type Outcome, succeeded } from "../schema/results/outcome.ts";
import type { CommandResult } from "../schema/results/results.ts";

export interface CacheOptions extends ProjectOptions {
  /** Delete everything in the render cache. */
  clear?: boolean;
  /**
   * The folder of the render cache. Default: COMPOSEPROOF_CACHE_DIR, else the user's cache folder.
   * @value DIR
   */
  cacheDir?: string;
}

/** The render cache on this machine. */
export interface CacheState {
  /** Where it is. */
  folder: string;
  /** How many files it has. */
  files: number;
  /** What they take on disk. */
  bytes: number;
  /** Beyond this, the files that were used least recently are removed. */
  maxBytes: number;
}

export interface CacheResult extends CommandResult {
  /** The render cache, after `--clear` if that was given. */
  cache: CacheState;
}

/** Show where the render cache is and how large, or clear it. */
export default async function cache(options: CacheOptions, { context }: Services): Promise<Outcome<CacheResult>> {
  const location = cacheLocation(options.cacheDir, environmentOf(context));
  const store = new LocalStore(location);
  if (options.clear) store.clear();
  return succeeded({ schema: 1, previews: [], cache: { ...location, ...store.usage() } });
}
