import { expect, test } from "@jest/globals";
import { connect, previewProject } from "./support.ts";

const root = previewProject();

test.each([
  ["CardPreview", ["CardPreview", "CardPreview"]],
  ["cardpreviewlarge", ["CardPreviewLarge"]],
  ["app.Ui.CardPreview--Dark", ["CardPreview"]],
  ["app.Ui.CardPreview", ["CardPreview", "CardPreview"]],
  ["menu", ["MenuPreview"]],
  ["--dark", ["CardPreview"]],
  ["Odd", ["Odd"]],
])("%s is found in the sources, with no other build", async (preview_name, functions) => {
  const { call, builds } = await connect(root);
  const { data } = await call("cp_render", { preview_name });
  expect(data.previews.map((preview) => preview.function)).toEqual(functions);
  expect(builds.map(({ command }) => command)).toEqual(["render"]);
});

test("an ambiguous name gives the candidates and writes nothing", async () => {
  const { call, builds } = await connect(root);
  const { isError, text } = await call("cp_diff", { preview_name: "card", mode: "update" });
  expect({ isError, builds }).toMatchObject({ isError: true, builds: [{ command: "list" }] });
  expect(text).toContain("app.Ui.CardPreview (src/main/kotlin/Ui.kt:3)\n  app.Ui.CardPreviewLarge (");
});

test("a wrong name asks the compiler, and then gives the nearest first", async () => {
  const { call, builds } = await connect(root);
  expect((await call("cp_render", { preview_name: "Mneu" })).text).toMatch(/The nearest are:\n {2}app.Ui.(Menu|Odd)/);
  expect(builds).toMatchObject([{ command: "list", compiled: true }]);
});

test("a provider's value is passed on by its id", async () => {
  const { call, builds } = await connect(root);
  await call("cp_render", { preview_name: "app.Ui.MenuPreview_2-Tea" });
  expect(builds).toMatchObject([{ command: "render", id: ["app.Ui.MenuPreview_2-Tea"] }]);
});

test("an id that only the compiler knows is asked of it before a golden is written", async () => {
  const { call, builds } = await connect(root);
  await call("cp_diff", { preview_name: "Odd", mode: "update" });
  expect(builds.map(({ command }) => command)).toEqual(["list", "record"]);
});

test("with args, a composable wins over a part of a preview's name, but not over the whole", async () => {
  const { call, builds } = await connect(root);
  await call("cp_render", { preview_name: "Menu", args: { title: "a=b", tags: ["x"], note: null, word: "null" } });
  await call("cp_render", { preview_name: "MenuPreview", args: {} });
  expect(builds[0]).toMatchObject({ composable: "Menu", arg: ["title=a=b", 'tags=["x"]', "note=null", 'word="null"'] });
  expect(builds.map(({ composable }) => composable)).toEqual(["Menu", undefined]);
});

test("a batch takes a group up to its limit, and says what it left out", async () => {
  const { call } = await connect(root);
  const { data, text } = await call("cp_render_batch", { group: "cards", limit: 1 });
  expect(data.previews).toMatchObject([{ params: { name: "Light" } }]);
  expect(text).toContain("The limit left out 1 preview.");
  expect((await call("cp_render_batch", { group: "card" })).text).toContain("The groups are: cards.");
});

test.each([
  [{ name_pattern: "CARD.*large" }, 1],
  [{ file: "Ui.kt" }, 5],
  [{ file: "src/main" }, 5],
  [{ file: "i.kt" }, 0],
])("lists %j", async (filter, total) => {
  const { call } = await connect(root);
  expect(await call("cp_list_previews", filter)).toMatchObject({ isError: false, data: { total } });
});

test("a verdict on a function covers every preview that its classes have", async () => {
  const source =
    'package app\nimport androidx.compose.ui.tooling.preview.Preview\n@Preview @Preview(name = "Dark") @Composable fun Cart() {}';
  const { call, builds } = await connect(previewProject({ "src/main/kotlin/Shop.kt": source }));
  await call("cp_diff", { preview_name: "app.Shop.Cart" });
  expect(builds).toMatchObject([
    { command: "list", compiled: true },
    { command: "verify", id: ["app.Shop.Cart", "app.Shop.Cart--Dark"] },
  ]);
});
