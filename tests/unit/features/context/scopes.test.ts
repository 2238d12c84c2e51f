import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { countTokens } from "gpt-tokenizer/encoding/cl100k_base";
import { CONTEXT_SCOPES } from "../../../../src/schema/results/context.ts";
import { folderWith, posixTest } from "../../support/folders.ts";
import { ask, fileNames, HEADER, projectWith, SOURCES } from "./support.ts";

const CARD = `${HEADER}
@Composable
fun UserCard(user: User, compact: Boolean = false) {
  Text("<|endoftext|> \u0007 日本語 \${user.name}")
}

@Preview(name = "Wide", widthDp = 600)
@Composable
private fun UserCardPreview() { UserCard(User("a")) }
`;
const FILES = {
  "User.kt": "package app\n@Immutable data class User(val name: String)\nprivate fun secret() {}",
  "Card.kt": CARD,
  "ByImport.kt": "package other\nimport app.User as Person\nfun greet(person: Person) = person.name",
  "ByStar.kt": "package another\nimport app.*\nfun first(users: List<User>) = users[0]",
  "Screen.kt": `${HEADER}@Composable fun Screen() { UserCard(load()) }`,
  "Stranger.kt": "package elsewhere\nfun unrelated(user: User) = secret()",
};
const project = projectWith(FILES);

test("structure ranks by use and shows public signatures", async () => {
  const answer = await ask(project);
  expect(fileNames(answer).slice(0, 2)).toEqual(["User.kt", "Card.kt"]);
  expect(answer.text).toContain("@Immutable data class User(val name: String)");
  expect(answer.text).not.toMatch(/secret|Left out/);
});

test("imports, star imports and the package link files, and a mere namesake does not", async () => {
  const { text } = await ask(project, { focus: ["User.kt"] });
  const users = [...text.matchAll(/(\w+)\.kt .*uses the focus/g)].map(([, name]) => name);
  expect(users.sort()).toEqual(["ByImport", "ByStar", "Card"]);
});

test("compose shows signatures, stability, previews and the compiler's figures", async () => {
  const report = `restartable scheme("[a]") fun app.UserCard(\n  unstable user: User\n)\nrestartable skippable fun Screen()\n`;
  const reported = projectWith({ ...FILES, "app/build/compose_compiler/app_debug-composables.txt": report });
  const lines = (await ask(reported, { scope: "compose" })).text.split("\n");
  expect(lines).toEqual(
    expect.arrayContaining([
      "Last compiler report of :app: 2 restartable and 1 skippable of 2",
      "2: @Immutable data class User(val name: String)",
      "6: fun UserCard(user: User, compact: Boolean = false) // restartable, not skippable",
      "Previews: UserCardPreview:12",
      "4: fun Screen()",
    ]),
  );
});

test("previews gives file, line and parameters", async () => {
  const { text, data } = await ask(project, { scope: "previews" });
  expect(text).toContain('12: UserCardPreview() name="Wide" widthDp=600');
  expect(data.previews).toMatchObject([{ file: `${SOURCES}/Card.kt`, line: 12, params: { widthDp: 600 } }]);
});

test("full gives the focus whole, then its neighbours, then signatures", async () => {
  const answer = await ask(project, { scope: "full", focus: [`${SOURCES}/Card.kt`] });
  expect(fileNames(answer).slice(0, 3)).toEqual(["Card.kt", "User.kt", "Screen.kt"]);
  expect(answer.data.files.map(({ shown }) => shown).slice(0, 4)).toEqual(["whole", "whole", "whole", "summary"]);
  expect(answer.text).toContain(CARD.replace("\u0007", "\uFFFD"));
  expect(answer.text).not.toContain("users[0]");
});

test("a focus that is too long is cut, and the answer says so", async () => {
  const { text, data } = await ask(project, { scope: "full", focus: ["Card"], maxTokens: 100 });
  expect(data.files).toMatchObject([{ shown: "start" }]);
  expect(text).toMatch(/Left out to fit 100 tokens: 5 lower-ranked files and \d+ lines of the above\.$/);
});

test("a long file shows all its signatures when there is room", async () => {
  const many = Array.from({ length: 40 }, (_, index) => `fun f${index}() {}`).join("\n");
  expect((await ask(projectWith({ "Many.kt": many }))).data.leftOut).toEqual({ files: 0, lines: 0 });
});

test("no budget is exceeded, and the lowest-ranked goes first", async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...CONTEXT_SCOPES),
    fc.integer({ min: 20, max: 350 }),
    async (scope, maxTokens) => {
      const all = fileNames(await ask(project, { scope, focus: ["Card.kt"], maxTokens: "performance" }));
      const answer = await ask(project, { scope, focus: ["Card.kt"], maxTokens });
      const { tokens, files, leftOut } = answer.data;
      expect(countTokens(`${answer.text}\n`, { disallowedSpecial: new Set() })).toBe(tokens);
      expect(tokens).toBeLessThanOrEqual(maxTokens);
      expect(fileNames(answer)).toEqual(all.slice(0, files.length));
      expect(leftOut.files).toBe(all.length - files.length);
      if (leftOut.files > 0) expect(answer.text).toContain("Left out");
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

test.each(CONTEXT_SCOPES)("%s answers for a project with no Kotlin", async (scope) => {
  expect((await ask(projectWith({}), { scope })).data).toMatchObject({ files: [], index: { files: 0 } });
});

test.each([
  [{ maxTokens: "huge" }, '"huge" is not a token budget.'],
  [{ maxTokens: 19 }, "19 is not a token budget."],
  [{ focus: ["Crad.kt"] }, "This project has no file Crad.kt."],
  [{ focus: ["app"] }, "The focus app is not a file."],
  [{ focus: ["../Other.kt"] }, "The focus ../Other.kt is outside the project."],
])("refuses %j", async (request, message) => {
  await expect(ask(project, request)).rejects.toMatchObject({ exitCode: 64, message });
});

posixTest("a focus cannot leave the project by a link", async () => {
  const root = projectWith({});
  symlinkSync(join(folderWith({ "notes.txt": "private" }), "notes.txt"), join(root, "link.txt"));
  await expect(ask(root, { scope: "full", focus: ["link.txt"] })).rejects.toThrow("outside the project");
});
