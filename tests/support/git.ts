import { execaSync } from "execa";

export const AUTHOR = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];

/** Runs git with none of this machine's settings, and gives what it printed. */
export function gitIn(folder: string, ...args: string[]): string {
  return execaSync("git", [...AUTHOR, ...args], { cwd: folder, extendEnv: false, env: { PATH: process.env.PATH } })
    .stdout;
}
