// An arm64 JVM under qemu, on Debian.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { HOSTS_DIR } from "../paths.ts";
import { run } from "../tools.ts";

const HOME = join(HOSTS_DIR, "arm64");

/** Returns the command that stands for `java`. */
export async function ensureArm64Java(): Promise<string[]> {
  if (!existsSync(join(HOME, "installed"))) await run("bash", [join(import.meta.dirname, "install-arm64"), HOME]);
  const root = join(HOME, "root");
  return ["qemu-aarch64", "-L", root, join(root, "usr/lib/jvm/java-17-openjdk-arm64/bin/java")];
}
