import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "@jest/globals";
import { firstGroups, MANUAL, PAGES, proseOf, REPOSITORY } from "./pages.ts";

function relativeLinksIn(page: string): string[] {
  const outsideCode = proseOf(page).replace(/`[^`]*`/g, "");
  return firstGroups(outsideCode, /\]\(([^)]+)\)/g).filter((link) => !/^[a-z]+:/.test(link));
}

/** As GitHub makes them. */
function anchorsIn(page: string): string[] {
  const headings = firstGroups(proseOf(page), /^#+ (.+)$/gm).map((heading) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-"));
}

function resolves(page: string, link: string): boolean {
  const [file, anchor] = link.split("#");
  const target = file ? posix.join(posix.dirname(page), file) : page;
  return existsSync(join(REPOSITORY, target)) && (anchor === undefined || anchorsIn(target).includes(anchor));
}

test.each(PAGES)("every relative link and anchor in %s resolves", (page) => {
  expect(relativeLinksIn(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test("a link to a missing file or heading does not resolve", () => {
  expect(resolves("docs/ci.md", "../README.md#limits")).toBe(true);
  expect(resolves("docs/ci.md", "../README.md#limit")).toBe(false);
  expect(resolves("docs/ci.md", "README.md")).toBe(false);
});

test("the README links to every page of the manual", () => {
  expect(MANUAL).toContain("docs/guides/write-previews.md");
  expect(relativeLinksIn("README.md")).toEqual(expect.arrayContaining(MANUAL));
});

test("every picture of the manual is shown on some page", () => {
  const linked = PAGES.flatMap((page) => relativeLinksIn(page).map((link) => posix.join(posix.dirname(page), link)));
  const pictures = readdirSync(join(REPOSITORY, "docs/images")).map((name) => `docs/images/${name}`);

  expect(pictures.filter((picture) => !linked.includes(picture))).toEqual([]);
});
