import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { encodePng } from "../../../../src/lib/image/png.ts";
import { compiled, fakeProject } from "../../support/fake-project.ts";
import { posixTest, REPOSITORY } from "../../support/folders.ts";
import { bitmap, RED, stampedPng, WHITE } from "../../support/images.ts";
import { declaration } from "../../support/previews.ts";
import { connect, PREVIEWS, previewProject } from "./support.ts";

const grey = (level: number): Buffer => encodePng({ width: 2, height: 2, data: Buffer.alloc(16, level) });
const root = previewProject({ "new.png": grey(255), "other.png": grey(200), "broken.png": "text" });
const image = join(root, "new.png");
const CARD_PREVIEWS = [{ name: "Light", group: "cards" }, { name: "Dark" }];
const menu = { preview_name: "Menu" };

test("the docs' table has every tool, its arguments and whether it writes", async () => {
  const { tools, warmUps } = await connect(root);
  const rows = readFileSync(join(REPOSITORY, "docs/agents.md"), "utf8").match(/^\| `cp_.*/gm) ?? [];
  const documented = rows.map((row) => {
    const [, name = "", args = "", , writes = ""] = row.split("|");
    const words = `${name}${args.replace(/:.*/, "")}`.match(/\w+/g) ?? [];
    return { words: [...words, "project_path"], readOnly: writes.trim() === "" };
  });
  const served = tools.map(({ name, inputSchema, annotations }) => {
    return { words: [name, ...Object.keys(inputSchema.properties ?? {})], readOnly: annotations?.readOnlyHint };
  });
  expect(served).toEqual(documented);
  expect(warmUps).toEqual([{ command: "list", project: root, compiled: true }]);
});

test("refuses an argument that it does not know", async () => {
  const { call } = await connect(root);
  const { isError, text } = await call("cp_render", { ...menu, fontScale: 2 });
  expect({ isError, text }).toEqual({ isError: true, text: expect.stringContaining("fontScale") });
});

test("a render error gives its place, and what was printed without the stack", async () => {
  const error = { message: "Boom", hint: "Mend it.", problems: [{ file: "Ui.kt", line: 5, message: "Boom" }] };
  const output = "before\n\tat java.awt.EventQueue.run(EventQueue.java:1)\n";
  const { call } = await connect(root, { verdict: () => ({ status: "failed", error, output }) });
  const { isError, text, data } = await call("cp_render", menu);
  expect({ isError, data }).toMatchObject({ isError: true, data: { error, previews: [{ output: "before" }] } });
  expect(text).toMatch(/Boom\n {2}At Ui.kt:5\n {2}Hint: Mend it.\n {2}It printed: before$/);
});

test("a preview that was skipped passes no check", async () => {
  const { call } = await connect(root, { verdict: () => ({ status: "skipped" }) });
  expect((await call("cp_diff", menu)).data.passed).toBe(false);
  expect((await call("cp_render_batch", { mode: "verify" })).data.passed).toBe(false);
  expect((await call("cp_verify_render", menu)).data).toMatchObject({
    passed: false,
    checks: { accessibility: false },
  });
});

test("only the checks that were asked for count", async () => {
  const { call } = await connect(root, { verdict: () => ({ status: "missing", image, findings: [] }) });
  const all = await call("cp_verify_render", menu);
  expect(all.data).toMatchObject({
    passed: false,
    checks: { render_success: true, golden: false, accessibility: true },
  });
  expect((await call("cp_verify_render", { ...menu, checks: ["accessibility"] })).data.passed).toBe(true);
});

test("mode record writes only the goldens that are missing", async () => {
  const { call, builds } = await connect(root, {
    verdict: ({ params }) => ({ status: params.name === "Dark" ? "missing" : "changed" }),
  });
  await call("cp_diff", { preview_name: "CardPreview", mode: "record" });
  expect(builds).toMatchObject([
    { command: "list" },
    { command: "verify" },
    { command: "record", id: ["app.Ui.CardPreview--Dark"] },
  ]);
});

posixTest("golden_path takes the place of the golden in every mode", async () => {
  const inUi = (name: string) => compiled(name, { declaration: declaration({ fileName: "Ui.kt", name }) });
  const { root, options } = fakeProject(
    { functions: [inUi("MenuPreview"), { ...inUi("CardPreview"), previews: CARD_PREVIEWS }] },
    { "src/main/kotlin/Ui.kt": PREVIEWS, "other.png": encodePng(bitmap([RED])), "broken.png": "text" },
  );
  const { call } = await connect(root, { model: options.model });
  const diff = async (golden_path: string, more: object = {}) => {
    const { data } = await call("cp_diff", { ...menu, golden_path, ...more });
    return `${data.previews[0]?.status} ${data.passed}`;
  };
  expect(await diff("broken.png")).toBe("unreadable false");
  expect(await diff("design/menu.png")).toBe("missing false");
  expect(await diff("design/menu.png", { mode: "record" })).toBe("recorded true");
  expect(await diff("design/menu.png")).toBe("matched true");
  expect(await diff("other.png", { mode: "record" })).toBe("changed false");
  expect(await diff("other.png", { tolerance: 1 })).toBe("matched true");
  expect(await diff("other.png", { mode: "update" })).toBe("recorded true");
  expect(readFileSync(join(root, "other.png"))).toEqual(stampedPng(bitmap([WHITE])));
  expect((await call("cp_diff", { preview_name: "CardPreview", golden_path: "other.png" })).text).toContain(
    "Give one id",
  );
});

test("an accessibility error fails its check even where the settings only report it", async () => {
  const findings = [{ rule: "missing-label", level: "error", message: "No label.", fix: "Add one." }] as never;
  const { call } = await connect(root, { verdict: () => ({ status: "matched", findings }) });
  const { data } = await call("cp_verify_render", { ...menu, checks: ["accessibility"] });
  expect(data).toMatchObject({ passed: false, checks: { accessibility: false } });
});

test("previews that cannot be rendered are skipped with the reason, in the text and in the data", async () => {
  const widgets = `package app
@androidx.compose.ui.tooling.preview.Preview @RoboPreviewExclude @Composable fun Widget() {}
@androidx.wear.tiles.tooling.preview.Preview fun tile() {}`;
  const { call } = await connect(previewProject({ "src/main/kotlin/Widgets.kt": widgets }));
  const whole = [await call("cp_list_previews"), await call("cp_render_batch", { mode: "verify" })];
  for (const [preview_name, reason] of [
    ["Widget", "@RoboPreviewExclude"],
    ["tile", "A Wear Tiles preview"],
  ] as const) {
    const tools = ["cp_render", "cp_diff", "cp_verify_render", "cp_inspect", "cp_generate_edge_cases"];
    const single = await Promise.all(tools.map((tool) => call(tool, { preview_name })));
    for (const { isError, text, data } of [...whole, ...single]) {
      expect(isError).toBe(false);
      for (const said of [text, JSON.stringify(data)]) expect(said).toMatch(new RegExp(`skipped.*${reason}`, "s"));
    }
  }
});

test("the first render of a preview is not called changed, and the next is", async () => {
  const { call } = await connect(root, { verdict: () => ({ status: "rendered", image, changed: true }) });
  const first = await call("cp_render", menu);
  expect(first.text).not.toContain("changed");
  expect(first.data.previews).toMatchObject([{ first: true }]);
  const second = await call("cp_render", menu);
  expect(second.text).toContain("changed since the last render");
  expect(second.data.previews[0]).not.toHaveProperty("first");
});

test("a brief verdict counts all previews, and lists and shows only those that need a look", async () => {
  const { call } = await connect(root, {
    verdict: (preview) => ({ status: preview.function === "MenuPreview" ? "changed" : "matched", image }),
  });
  const full = await call("cp_render_batch", { mode: "verify" });
  const brief = await call("cp_render_batch", { mode: "verify", detail: "brief" });
  expect(full.data.previews).toHaveLength(5);
  expect(brief.data).toMatchObject({
    passed: false,
    counts: { changed: 1, matched: 4 },
    previews: [{ id: expect.stringContaining("MenuPreview"), status: "changed", image }],
    images: [expect.stringMatching(/^MenuPreview/)],
  });
});

test("a pass attaches no picture", async () => {
  const { call } = await connect(root, { verdict: () => ({ status: "matched", image }) });
  expect(await call("cp_render_batch", { mode: "verify" })).toMatchObject({ data: { passed: true }, images: [] });
});

test("a brief list names each function once, under its file", async () => {
  const { data } = await (await connect(root)).call("cp_list_previews", { detail: "brief" });
  const functions = { "src/main/kotlin/Ui.kt": ["CardPreview (2)", "CardPreviewLarge", "MenuPreview", "Odd"] };
  expect(data).toEqual({ total: 5, functions, previews: [] });
});
