// Keeps one comment on the pull request up to date. It never fails the job: the verdict is verify's alone.
import { flagsOf, runCli, storeFlags } from "./cli.mjs";

/** @param {NodeJS.ProcessEnv} env */
function comment(env) {
  const flags = [
    // With no folder, verify did not start, and the comment says so.
    `--from=${env.COMPOSEPROOF_FOLDER || "no results"}`,
    ...flagsOf({ name: env.COMPOSEPROOF_ARTIFACT_NAME, "report-url": env.COMPOSEPROOF_ARTIFACT_URL }),
    ...storeFlags(env),
    ...(env.COMPOSEPROOF_IMAGES === "false" ? ["--no-images"] : []),
  ];
  const { stdout } = runCli(["ci", "comment", "--json", ...flags], env, "pipe");
  /** @type {{ notes?: string[], error?: { message: string, hint?: string } }} */
  const { notes = [], error } = JSON.parse(stdout);
  if (error) throw new Error(`${error.message} ${error.hint ?? ""}`.trim());
  for (const note of notes) announce("notice", note);
}

/**
 * @param {"notice" | "warning"} level
 * @param {string} text
 */
function announce(level, text) {
  console.log(`::${level} title=ComposeProof::${text.replace(/[%\r\n]/g, encodeURIComponent)}`);
}

try {
  comment(process.env);
} catch (error) {
  announce("warning", `The pull request comment was not written. ${error instanceof Error ? error.message : error}`);
}
