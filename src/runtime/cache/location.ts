import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";

const DEFAULT_MEGABYTES = 1024;
const MEGABYTE = 1024 * 1024;

/** Where the render cache is on this machine, and how large it may grow. */
export interface CacheLocation {
  folder: string;
  maxBytes: number;
}

/** @param given The value of `--cache-dir`. */
export function cacheLocation(given: string | undefined, env: NodeJS.ProcessEnv): CacheLocation {
  const megabytes = Number(env.COMPOSEPROOF_CACHE_MEGABYTES || DEFAULT_MEGABYTES);
  if (!(megabytes > 0)) {
    const message = `COMPOSEPROOF_CACHE_MEGABYTES is "${env.COMPOSEPROOF_CACHE_MEGABYTES}".`;
    throw new RunError(ExitCode.usage, message, "Set it to a number above 0, or unset it.");
  }
  const folder = given || env.COMPOSEPROOF_CACHE_DIR || join(userCacheFolder(env), "composeproof");
  return { folder: resolve(folder), maxBytes: megabytes * MEGABYTE };
}

export function userCacheFolder(env: NodeJS.ProcessEnv): string {
  // Finding it throws for a user who has none.
  const home = (): string => env.HOME || homedir();
  if (process.platform === "win32") return env.LOCALAPPDATA || join(home(), "AppData", "Local");
  if (process.platform === "darwin") return join(home(), "Library", "Caches");
  return env.XDG_CACHE_HOME || join(home(), ".cache");
}
