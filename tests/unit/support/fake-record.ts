// A program that records the project in the given folder, for tests that must kill or constrain it.
import { join } from "node:path";
import { runCommand } from "../../support/run-command.ts";

// A full disk sends no signal, so the limit on file size that stands in for one must not end the program.
process.on("SIGXFSZ", () => {});

const [, , project = ""] = process.argv;
const context = { signal: new AbortController().signal, progress() {}, log() {} };
const { result, exitCode } = await runCommand("record", { project, model: join(project, "model.json") }, context);
if (result.error) console.error(result.error.message);
process.exitCode = exitCode;
