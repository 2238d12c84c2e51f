import { expect, test } from "@jest/globals";
import type { SharedOptions } from "../../../src/schema/options/shared.ts";
import { runCommand } from "../../support/run-command.ts";
import { folderWith } from "../support/folders.ts";

/** A file whose body starts at line 3. */
const kotlin = (body: string) => `package app\nimport androidx.compose.ui.tooling.preview.*\n${body}\n`;

const FILES = {
  "app/src/main/kotlin/Card.kt": kotlin("@Preview @Composable fun Plain() {}\n@Composable fun NoPreview() {}"),
  "app/src/test/kotlin/CardTest.kt": kotlin("@Preview @Composable fun InTest() {}"),
  "ui/kit/src/androidMain/kotlin/Phone.kt": kotlin("@Preview @Composable fun A() {}"),
  "ui/kit/src/commonMain/kotlin/Common.kt": kotlin("@Preview @Composable fun B() {}"),
  "ui/kit/src/jvmMain/kotlin/Window.kt": kotlin("@Preview @Composable fun C() {}"),
};

async function list(files: Record<string, string>, options?: SharedOptions) {
  const project = folderWith({ "settings.gradle.kts": "", ...files });
  const { exitCode, result } = await runCommand("list", { project, ...options });
  return { exitCode, ...result };
}

test("an entry has the contract's fields, with the line of fun and only the arguments that matter", async () => {
  const source = kotlin('@Preview(uiMode = 0x21, name = "Dark", fontScale = 1f)\n@Composable\nprivate fun Plain() {}');
  const { exitCode, previews } = await list({ "app/src/main/kotlin/Card.kt": source });
  expect(exitCode).toBe(0);
  expect(previews).toMatchObject([
    {
      id: "app.Card.Plain--Dark-504ae9",
      module: ":app",
      platform: "desktop",
      function: "Plain",
      file: "app/src/main/kotlin/Card.kt",
      line: 5,
      status: "listed",
    },
  ]);
  expect(previews[0]?.params).toEqual({ name: "Dark", uiMode: 33 });
});

test.each<[SharedOptions, object, string[]]>([
  [{}, {}, ["Plain desktop", "A android", "B desktop", "C desktop"]],
  [{ module: ["app"] }, {}, ["Plain desktop"]],
  [{ filter: "WINDOW" }, {}, ["C desktop"]],
  [{ id: ["app.Phone.A"] }, {}, ["A android"]],
  [{ shard: "2/2" }, {}, ["A android", "C desktop"]],
  [{ platform: "android" }, {}, ["A android", "B android"]],
  [{ module: ["ui/kit"] }, { platform: "both" }, ["A android", "B desktop", "B android", "C desktop"]],
  [{ platform: "desktop" }, { platform: "android" }, ["Plain desktop", "B desktop", "C desktop"]],
])("the flags %j with the settings %j list %j", async (options, settings, expected) => {
  const { previews } = await list({ ...FILES, "composeproof.json": JSON.stringify(settings) }, options);
  expect(previews.map((preview) => `${preview.function} ${preview.platform}`)).toEqual(expected);
});

test("a multipreview is found in a module that was not asked for", async () => {
  const files = {
    "app/src/main/kotlin/Card.kt": kotlin("@Themes @Composable fun Plain() {}"),
    "design/src/main/kotlin/Themes.kt": kotlin('@Preview("Day") @Preview("Night") annotation class Themes'),
  };
  const { previews } = await list(files, { module: [":app"] });
  expect(previews.map(({ id }) => id)).toEqual(["app.Card.Plain--Day", "app.Card.Plain--Night"]);
});

test("an id that rests on a value which only the compiler knows comes with a warning", async () => {
  const { previews } = await list({ "src/main/Card.kt": kotlin("@Preview(widthDp = lib.WIDTH) fun Plain() {}") });
  expect(previews.map(({ warnings }) => warnings)).toEqual([[expect.stringMatching(/widthDp.*list --compiled/)]]);
});

test.each<[string, Record<string, string>, SharedOptions]>([
  ["a project with no previews", {}, {}],
  ["a filter that matches nothing", FILES, { filter: "InTest" }],
  ["one unknown id of two", FILES, { id: ["app.Card.Plain", "app.Card.Gone"] }],
])("%s is exit 3", async (_, files, options) => {
  expect(await list(files, options)).toMatchObject({ exitCode: 3, error: { message: expect.any(String) } });
});

test("an unknown module is a usage error that names the real ones", async () => {
  const { exitCode, error } = await list(FILES, { module: ["ap"] });
  expect({ exitCode, ...error }).toEqual({
    exitCode: 64,
    message: "This project has no module :ap.",
    hint: "The modules with Kotlin sources are: :app, :ui:kit.",
  });
});

test("each capture is an entry", async () => {
  const { previews } = await list({ "src/main/Card.kt": kotlin("@Preview @CaptureAt(0, 500) fun Plain() {}") });
  expect(previews).toMatchObject([
    { id: "app.Card.Plain--at0ms", capture: { atMillis: 0 } },
    { id: "app.Card.Plain--at500ms", capture: { atMillis: 500 } },
  ]);
});
