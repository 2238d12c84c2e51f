import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { configureContext } from "../../../../src/commands/context/configure.ts";
import { isExcluded } from "../../../../src/features/context/index/code-index.ts";
import { refusalOf } from "../../support/errors.ts";
import { ask, fileNames, HEADER, projectWith } from "./support.ts";

const CONFIG = ".composeproof/config.json";

test("saving makes two files and leaves the sidecar off", () => {
  const project = projectWith({});
  expect(configureContext({ project, contextProfile: "minimal" }).data).toMatchObject({
    maxTokens: 512,
    sidecar: false,
  });
  expect(readdirSync(join(project, ".composeproof")).sort()).toEqual([".gitignore", "config.json"]);
  expect(readFileSync(join(project, ".composeproof/.gitignore"), "utf8")).toBe("*\n");
  expect(JSON.parse(readFileSync(join(project, CONFIG), "utf8"))).toEqual({ contextProfile: "minimal" });
});

test("keeps unknown keys and an ignore file, and a profile replaces a number", () => {
  const saved = '{ "mine": [1], "customTokenBudget": 99, "defaultScope": "full" }';
  const project = projectWith({
    [CONFIG]: saved,
    ".composeproof/.gitignore": "own",
    ".composeproof/build.gradle.kts": "",
  });
  expect(configureContext({ project, contextProfile: "performance" }).data).toMatchObject({
    maxTokens: 8000,
    sidecar: true,
  });
  expect(JSON.parse(readFileSync(join(project, CONFIG), "utf8"))).toEqual({
    mine: [1],
    defaultScope: "full",
    contextProfile: "performance",
  });
  expect(readFileSync(join(project, ".composeproof/.gitignore"), "utf8")).toBe("own");
});

test("writes nothing for a wrong request or an empty one", () => {
  const project = projectWith({ "A.kt": "" });
  expect(refusalOf(() => configureContext({ project, uiModules: ["nope"] })).message).toContain("no module :nope");
  expect(refusalOf(() => configureContext({ project, customTokenBudget: 1.5 })).hint).toContain("a whole number");
  expect(configureContext({ project, exclude: undefined }).data.written).toBe(false);
  expect(existsSync(join(project, ".composeproof"))).toBe(false);
});

test.each([
  ['{\n"exclude": [\n}', `${CONFIG}:3 is not valid JSON.`],
  ["[]", `${CONFIG} has the wrong form.`],
  ['{ "defaultScope": "all" }', `${CONFIG} has a wrong value for "defaultScope".`],
])("refuses the file %j and leaves it alone", async (saved, message) => {
  const project = projectWith({ [CONFIG]: saved });
  await expect(ask(project)).rejects.toMatchObject({ exitCode: 64, message });
  expect(refusalOf(() => configureContext({ project, exclude: [] })).message).toBe(message);
  expect(readFileSync(join(project, CONFIG), "utf8")).toBe(saved);
});

test("answers follow what was saved, unless the request says otherwise", async () => {
  const composable = (name: string): string => `${HEADER}@Composable fun ${name}() {}`;
  const project = projectWith({
    "A.kt": composable("A"),
    "Old.kt": composable("Old"),
    "lib/src/main/kotlin/B.kt": composable("B"),
  });
  configureContext({
    project,
    customTokenBudget: 300,
    defaultScope: "compose",
    uiModules: ["app"],
    exclude: ["Old.kt"],
  });
  const saved = await ask(project);
  expect([saved.data.scope, saved.data.maxTokens, fileNames(saved)]).toEqual(["compose", 300, ["A.kt"]]);
  const asked = await ask(project, { scope: "structure", maxTokens: "minimal" });
  expect([asked.data.maxTokens, fileNames(asked)]).toEqual([512, ["A.kt", "B.kt"]]);
});

test.each([
  ["generated", true],
  ["**/generated/**", true],
  ["**/core/**", true],
  ["core/**/ui/src/", true],
  ["./core/ui", true],
  ["*Icons.kt", true],
  [":core", true],
  ["/generated", false],
  ["gen", false],
  [":cor", false],
])("the exclude pattern %s gives %s", (pattern, expected) => {
  expect(isExcluded("core/ui/src/generated/AppIcons.kt", ":core:ui", [pattern])).toBe(expected);
});
