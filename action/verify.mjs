// Runs verify and hands its exit code and output folder to the later steps, the last of which fails the job.
import { appendFileSync, existsSync, realpathSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { runCli } from "./cli.mjs";
import { splitWords } from "./words.mjs";

const OUTPUTS = ["report", "junit.xml", "results.json", "summary.md"];
const SETTINGS_SCRIPTS = ["settings.gradle.kts", "settings.gradle"];
const BUILD_SCRIPTS = ["build.gradle.kts", "build.gradle"];
const TARGET_REFUSAL =
  "On pull_request_target it would verify the default branch in place of the pull request, or run a fork's code " +
  "with this repository's secrets. Use pull_request.";

/**
 * @param {string} folder
 * @param {string[]} names
 * @returns {string | undefined}
 */
function nearestWith(folder, names) {
  if (names.some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : nearestWith(dirname(folder), names);
}

/** @param {NodeJS.ProcessEnv} env */
function verify(env) {
  if (env.GITHUB_EVENT_NAME === "pull_request_target") throw new Error(TARGET_REFUSAL);
  const project = realpathSync(env.COMPOSEPROOF_PROJECT || ".");
  const root = nearestWith(project, SETTINGS_SCRIPTS) ?? nearestWith(project, BUILD_SCRIPTS) ?? project;
  const folder = join(root, "build", "composeproof");
  // A command that does not even start must not leave an earlier run to be uploaded.
  for (const name of OUTPUTS) rmSync(join(folder, name), { recursive: true, force: true });

  const args = ["verify", "--project", project, ...splitWords(env.COMPOSEPROOF_ARGUMENTS ?? "")];
  // The step that comments writes the job summary too, with pictures.
  const { status } = runCli(args, env.COMPOSEPROOF_COMMENTS === "true" ? { ...env, GITHUB_STEP_SUMMARY: "" } : env);

  const didNotVerify = status === 0 && !existsSync(join(folder, "results.json"));
  if (didNotVerify)
    console.log("::error::The command ended without verifying. Check the inputs command and arguments.");
  appendFileSync(env.GITHUB_OUTPUT ?? "", `exit-code=${didNotVerify ? 1 : (status ?? 1)}\nfolder=${folder}\n`);
}

try {
  verify(process.env);
} catch (error) {
  console.error(`ComposeProof did not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
