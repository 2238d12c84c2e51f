// What the manual quotes from the source is still there.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { firstGroups, proseOf, REPOSITORY } from "./pages.ts";

const SOURCE_FOLDERS = [
  "src",
  "gradle-plugin/src/main",
  "renderer-agent/src/main",
  "renderer-core/src/main",
  "renderer-desktop/src",
  "renderer-android/src",
];

function sourceText(folder: string): string {
  const entries = readdirSync(join(REPOSITORY, folder), { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  return files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8")).join("\n");
}

test("every message on the troubleshooting page is one that the product has", () => {
  const source = SOURCE_FOLDERS.map(sourceText).join("\n");
  const messages = firstGroups(proseOf("docs/troubleshooting.md"), /^\| `([^`]+)` \|/gm);
  const fixedParts = messages.flatMap((message) => message.split("…"));

  expect(messages).toContain("There is no golden.");
  expect(fixedParts.filter((part) => !source.includes(part))).toEqual([]);
});

test("every path on the architecture page exists", () => {
  const paths = firstGroups(proseOf("docs/architecture.md"), /`([\w-]+\/[\w./-]*)`/g);

  expect(paths).toContain("src/commands");
  expect(paths.filter((path) => !existsSync(join(REPOSITORY, path)))).toEqual([]);
});
