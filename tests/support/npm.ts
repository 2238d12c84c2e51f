import { join } from "node:path";
import { gitIn } from "./git.ts";

/** A user's environment, with a global folder of its own and none of what `npm test` says about its own run. */
export function npmEnvironment(globalPrefix: string): NodeJS.ProcessEnv {
  const isOfThisRun = /^(npm_(?!config_)|npm_config_(\w+_)?prefix$|INIT_CWD$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !isOfThisRun.test(name));
  // A new prefix would also hide the machine's npmrc, which may name its registry and certificates.
  const npmrc = process.env.npm_config_globalconfig ?? join(process.execPath, "../../etc/npmrc");
  // npm 12 takes no git URL by default, and these are the tests' own.
  const config = { npm_config_prefix: globalPrefix, npm_config_globalconfig: npmrc, npm_config_allow_git: "all" };
  return { ...Object.fromEntries(inherited), ...config };
}

/** Makes a repository of a folder, for a git URL to name. */
export function commitAll(folder: string): void {
  gitIn(folder, "init");
  gitIn(folder, "add", ".");
  gitIn(folder, "commit", "--message=All");
}
