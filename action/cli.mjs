import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { splitWords } from "./words.mjs";

const OWN_CLI = fileURLToPath(new URL("../dist/engine/cli.mjs", import.meta.url));

/**
 * Runs the action's own build, or the command that the workflow gives.
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 * @param {"inherit" | "pipe"} stdout
 */
export function runCli(args, env, stdout = "inherit") {
  const given = splitWords(env.COMPOSEPROOF_COMMAND ?? "");
  const words = [...(given.length > 0 ? given : [process.execPath, OWN_CLI]), ...args];
  // Through bash, since on Windows npx is a script that Node cannot start.
  const run = spawnSync("bash", ["-c", 'exec "$@"', "bash", ...words], {
    env,
    encoding: "utf8",
    stdio: ["ignore", stdout, "inherit"],
  });
  if (run.error) throw run.error;
  return run;
}

/**
 * Leaves out the flags that have no value.
 * @param {Record<string, string | undefined>} flags
 */
export function flagsOf(flags) {
  return Object.entries(flags).flatMap(([name, value]) => (value ? `--${name}=${value}` : []));
}

/** @param {NodeJS.ProcessEnv} env */
export function storeFlags(env) {
  return flagsOf({
    "images-branch": env.COMPOSEPROOF_IMAGES_BRANCH,
    "images-url": env.COMPOSEPROOF_IMAGES_URL,
    "images-dir": env.COMPOSEPROOF_IMAGES_DIR,
  });
}
