// A build with gradle/verification-metadata.xml refuses what we fetch to render, since none of its own tasks does.
import { asset } from "../../lib/assets.ts";
import { RunError } from "../../lib/errors.ts";
import { shellCommand } from "../../lib/shell.ts";
import type { Command } from "./gradle-command.ts";

/** Gradle's words when checksums are only missing. For one that differs it has others, and that must not be added. */
const ONLY_MISSING = "If the artifacts are trustworthy, you will need to update";

export function lacksChecksums(log: string[]): boolean {
  return log.some((line) => line.includes(ONLY_MISSING));
}

/** Gradle stops at the first set of artifacts that fails, so the way out is a build that adds them all. */
export function withChecksumCommand(error: RunError, root: string, gradle: Command, args: string[]): RunError {
  const flags = [
    "--project-dir",
    root,
    "--init-script",
    asset("init.gradle"),
    "--write-verification-metadata",
    "sha256",
  ];
  const command = shellCommand([gradle.file, ...gradle.args, ...flags, ...args]);
  const hint = `Run this to add the missing checksums to gradle/verification-metadata.xml, and review them:\n  ${command}`;
  return new RunError(error.exitCode, error.message, hint);
}
