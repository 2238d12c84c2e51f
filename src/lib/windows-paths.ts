// On Windows, Java reads its arguments in the ANSI code page, which has the letters of one script at most.
import { tmpdir } from "node:os";
import { join } from "node:path";

export function canPassToJava(argument: string, platform = process.platform): boolean {
  return platform !== "win32" || /^\p{ASCII}*$/u.test(argument);
}

/** What a user makes in the system's temporary folder is still that user's alone. */
export function temporaryFolderForJava(): string {
  return canPassToJava(tmpdir()) ? tmpdir() : join(process.env.SystemRoot ?? "C:\\Windows", "Temp");
}
