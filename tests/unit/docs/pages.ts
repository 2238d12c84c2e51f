import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

export const REPOSITORY = join(import.meta.dirname, "../../..");

const inFolder = (folder: string): string[] =>
  readdirSync(join(REPOSITORY, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`);

export const MANUAL = inFolder("docs");
export const PAGES = ["README.md", "CONTRIBUTING.md", ...MANUAL, ...inFolder("skills/composeproof")];

/** A page without its code blocks, in which a `#` is no heading and brackets are no link. */
export function proseOf(page: string): string {
  return readFileSync(join(REPOSITORY, page), "utf8").replace(/^ *```[\s\S]*?^ *```/gm, "");
}

export function firstGroups(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, group = ""]) => group);
}
