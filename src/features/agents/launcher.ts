import { realpathSync } from "node:fs";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { readJsonOrNothing, unlessUnreadable } from "../../lib/files.ts";

const COMMAND = "composeproof";
/** The folder in npm's cache where npx has installed this program. */
const NPX_FOLDER = /^(.*\/_npx\/[^/]+)\/node_modules\//;

export interface Launcher {
  command: string;
  args: string[];
}

/** Returns a command that starts this same program, preferring one that also works on a teammate's machine. */
export function launcherOf(cli: string, env: NodeJS.ProcessEnv): Launcher {
  if (isOnPath(cli, env)) return { command: COMMAND, args: [] };
  const source = npxSourceOf(cli);
  if (source === undefined) return { command: process.execPath, args: [cli] };
  // npm 12 takes a git URL only with this flag, which the user has then given.
  const allowGit = source.startsWith("git") && env.npm_config_allow_git;
  // The package is named instead of its path, which lasts only until npm's cache is cleared.
  return { command: "npx", args: ["--yes", ...(allowGit ? [`--allow-git=${allowGit}`] : []), source] };
}

export function hasLocalPaths({ command, args }: Launcher): boolean {
  return isAbsolute(command) || args.some((arg) => /^(git\+)?file:/.test(arg));
}

function isOnPath(cli: string, env: NodeJS.ProcessEnv): boolean {
  const real = (path: string): string | undefined => unlessUnreadable(() => realpathSync(path));
  // npx and npm scripts add their folders for one run only.
  const folders = (env.PATH ?? "").split(delimiter).filter((folder) => folder && !folder.includes("node_modules"));
  const onPath = folders.map((folder) => real(join(folder, COMMAND))).find(Boolean);
  return onPath !== undefined && onPath === real(cli);
}

/** The package spec that npx was given. Undefined on Windows, where an agent cannot start npx without a shell. */
function npxSourceOf(cli: string): string | undefined {
  const folder = NPX_FOLDER.exec(cli)?.[1];
  if (folder === undefined) return undefined;
  const manifest = readJsonOrNothing<{ dependencies?: Record<string, string> }>(join(folder, "package.json"));
  const source = manifest?.dependencies?.[COMMAND];
  if (source === undefined) return undefined;
  if (source.startsWith("file:")) return `file:${resolve(folder, source.slice("file:".length))}`;
  return source.includes(":") ? source : `${COMMAND}@${source}`;
}
