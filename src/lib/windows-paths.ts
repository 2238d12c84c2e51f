// On Windows, Java reads its arguments in the ANSI code page, which has the letters of one script at most.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const shortNames = new Map<string, string>();

export function isAscii(text: string): boolean {
  return /^\p{ASCII}*$/u.test(text);
}

/** The path of something that exists, by its 8.3 short name where Java might not read the long one. */
export function pathForJava(path: string): string {
  return process.platform === "win32" && !isAscii(path) ? shortName(path) : path;
}

/** A temporary folder that Java can be given. Robolectric also cannot open its SDK in a path with a space. */
export function temporaryFolderForJava(): string {
  const isPlain = (path: string): boolean => isAscii(path) && !path.includes(" ");
  if (process.platform !== "win32" || isPlain(tmpdir())) return tmpdir();
  const short = shortName(tmpdir());
  // A volume can have short names turned off. What a user makes in the system's folder is still that user's alone.
  return isPlain(short) ? short : join(process.env.SystemRoot ?? "C:\\Windows", "Temp");
}

function shortName(path: string): string {
  const known = shortNames.get(path) ?? askForShortName(path) ?? path;
  shortNames.set(path, known);
  return known;
}

function askForShortName(path: string): string | undefined {
  // In a variable, the path's characters cannot be read as part of the command.
  const command = 'for %I in ("%COMPOSEPROOF_LONG_NAME%") do @echo "%~sI"';
  const options = { env: { ...process.env, COMPOSEPROOF_LONG_NAME: path }, windowsVerbatimArguments: true };
  const { stdout } = spawnSync("cmd.exe", ["/d", "/c", command], { ...options, encoding: "latin1", windowsHide: true });
  const name = stdout?.trim().replaceAll('"', "");
  return name && isAscii(name) && existsSync(name) ? name : undefined;
}
