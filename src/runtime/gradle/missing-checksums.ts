// Gradle's dependency verification rejects our rendering libraries, since the project has no checksums for them.

import { RunError } from "../../lib/errors.ts";
import { shellCommand } from "../../lib/shell.ts";
import type { Command } from "./gradle-command.ts";
import { initScriptFor } from "./init-script.ts";

/**
 * Gradle prints this only when checksums are missing. A checksum that differs has another message, and must not be
 * added.
 */
const ONLY_MISSING = "If the artifacts are trustworthy, you will need to update";

export function lacksChecksums(log: string[]): boolean {
  return log.some((line) => line.includes(ONLY_MISSING));
}

/** Adds a hint with a command that writes all missing checksums, since Gradle reports only the first set that fails. */
export function withChecksumCommand(error: RunError, root: string, gradle: Command, args: string[]): RunError {
  const flags = [
    "--project-dir",
    root,
    "--init-script",
    initScriptFor(root),
    "--write-verification-metadata",
    "sha256",
  ];
  const command = shellCommand([gradle.file, ...gradle.args, ...flags, ...args]);
  const hint = `Run this to add the missing checksums to gradle/verification-metadata.xml, and review them:\n  ${command}`;
  return new RunError(error.exitCode, error.message, hint);
}
