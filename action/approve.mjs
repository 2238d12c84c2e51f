// Commits the images that a maintainer has approved, and fails the job if that is refused.
import { runCli, storeFlags } from "./cli.mjs";

process.exitCode = runCli(["ci", "approve", ...storeFlags(process.env)], process.env).status ?? 1;
