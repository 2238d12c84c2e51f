import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD_ID_FILE } from "../src/lib/assets.ts";
import { hashOfFolder } from "./folder-hash.ts";
import { ENGINE_DIR } from "./paths.ts";

/** The build id ties cached renders and a running sidecar to the build that they came from. */
export function writeBuildId(): void {
  const file = join(ENGINE_DIR, BUILD_ID_FILE);
  rmSync(file, { force: true });
  writeFileSync(file, hashOfFolder(ENGINE_DIR));
}
