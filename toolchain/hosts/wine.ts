// Wine, with conda-forge's Windows builds of Node 20 and JDK 17.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { HOSTS_DIR } from "../paths.ts";
import { run } from "../tools.ts";

const HOME = join(HOSTS_DIR, "wine");
const PROGRAMS = join(HOME, "programs");

export const WINDOWS_NODE = join(PROGRAMS, "node.exe");
export const WINDOWS_JDK = join(PROGRAMS, "Library/lib/jvm");
export const DRIVE_C = join(HOME, "prefix/drive_c");
export const WINE_ENV = {
  WINEPREFIX: join(HOME, "prefix"),
  WINEDEBUG: "-all",
  // These would offer to download .NET and a browser, and write to the desktop's menu.
  WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
  LC_ALL: "C.UTF-8",
};

export async function ensureWine(): Promise<void> {
  const marker = join(HOME, "installed");
  if (existsSync(marker)) return;
  const channel = ["--override-channels", "--channel", "conda-forge", "--platform", "win-64"];
  await run("micromamba", ["create", "--quiet", "--yes", "--prefix", PROGRAMS, ...channel, "nodejs=20", "openjdk=17"]);
  // Wine's services outlive these commands, and would hold their pipes open.
  const quietly = { env: WINE_ENV, stdio: "ignore" } as const;
  await execa("wine", ["wineboot", "--init"], quietly);
  await execa("wine", ["winecfg", "-v", "win10"], quietly);
  writeFileSync(marker, "");
}

/** Wine maps the root folder to drive Z. */
export function windowsPath(path: string): string {
  return `Z:${path.replaceAll("/", "\\")}`;
}
