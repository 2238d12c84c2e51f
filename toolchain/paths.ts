import { homedir } from "node:os";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");
export const ENGINE_DIR = join(ROOT, "dist", "engine");
export const CLI = join(ENGINE_DIR, "cli.mjs");
/** Outside the clone, since Wine's folder links to the root folder, and tools that scan the clone would follow. */
export const HOSTS_DIR = join(homedir(), ".cache", "composeproof-hosts");
/** The stand-in Android SDK, and other things that set-up makes. Ignored by git. */
export const TOOLS_DIR = join(ROOT, ".toolchain");
