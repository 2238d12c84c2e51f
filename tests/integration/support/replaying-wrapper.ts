import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { shellCommand } from "../../../src/lib/shell.ts";

const PROGRAM = join(import.meta.dirname, "replaying-gradle.mjs");

/** The models are kept beside the project, where neither git nor a watcher sees them. */
export function addReplayingWrapper(root: string): void {
  const command = shellCommand([process.execPath, PROGRAM, join(root, "../exported models")]);
  writeFileSync(join(root, "gradlew"), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
}
