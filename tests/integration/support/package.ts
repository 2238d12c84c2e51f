import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { commitAll } from "../../support/npm.ts";
import { REPOSITORY } from "./project.ts";

/** Commits the checkout as it is now, edits included, to a new repository, and gives that one's URL. */
export async function gitUrlOfCopy(folder: string): Promise<string> {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { stdout } = await execa("git", listing, { cwd: REPOSITORY });
  const files = stdout.split("\0").filter((path) => path && existsSync(join(REPOSITORY, path)));
  for (const path of files) cpSync(join(REPOSITORY, path), join(folder, path));
  commitAll(folder);
  return `git+${pathToFileURL(folder)}`;
}

/** Every file below a folder. Each archive is unpacked beside itself, and its files are among them. */
export async function filesInside(folder: string): Promise<string[]> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => join(entry.parentPath, entry.name));
  for (const archive of files.filter((path) => /\.(jar|zip)$/.test(path))) {
    await execa("unzip", ["-q", archive, "-d", `${archive}!`]);
    files.push(...(await filesInside(`${archive}!`)));
  }
  return files;
}
