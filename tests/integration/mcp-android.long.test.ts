import { expect, test } from "@jest/globals";
import { isRunning } from "../../src/lib/processes.ts";
import { McpSession } from "./support/mcp.ts";
import { ReplayedProject } from "./support/project.ts";

const SOURCE = "app/src/main/kotlin/shop/app/Resources.kt";
const CLOSE = "stringResource(ComposeR.string.close_drawer)";
const texts = { preview_name: "Texts" };

// The report renders every preview, and each further API level would start a JVM of its own.
const project = new ReplayedProject("android-app", (copy) => {
  copy.write("composeproof.json", JSON.stringify({ exclude: ["*ApiLevel*", "*Screens*"] }));
});
const session = new McpSession(project);

test("answers from the sources while it warms up", async () => {
  const listed = await session.call("cp_list_previews", { module: "app", name_pattern: "resources.t*s" });
  expect(listed.data.previews).toMatchObject([{ function: "Texts", platform: "android" }]);
  expect((await session.call("cp_insights")).data.platforms).toEqual(["android"]);
  expect((await session.call("cp_configure_context", { ui_modules: ["app"] })).text).toContain("UI modules: :app");
  expect((await session.call("cp_get_context", { scope: "previews" })).text).toContain("Texts");
  expect((await session.call("cp_sidecar", { action: "status" })).data.installed).toBe(false);
});

test("the loop: render, edit, see the change, break the build, read the error, fix it, record", async () => {
  project.remember(project.golden("Resources.Texts"));
  const before = await session.call("cp_render", texts);
  expect(before).toMatchObject({ isError: false, data: { previews: [{ platform: "android" }] } });

  project.edit(SOURCE, CLOSE, '"Goodbye"');
  const after = await session.call("cp_render", texts);
  expect(after.text).toContain("changed since the last render");
  expect(after.images[0]?.data.equals(before.images[0]?.data ?? Buffer.alloc(0))).toBe(false);

  project.edit(SOURCE, '"Goodbye"', "farewell");
  const broken = await session.call("cp_render", texts);
  expect(broken).toMatchObject({ isError: true, data: { error: { problems: [{ file: SOURCE, line: 36 }] } } });

  project.edit(SOURCE, "farewell", '"Goodbye"');
  const diff = await session.call("cp_diff", texts);
  expect(diff.images).toHaveLength(3);
  expect(diff.text).toMatch(/Not passed[\s\S]*In the changed regions: .*"Goodbye"/);

  const recorded = await session.call("cp_render_batch", { previews: ["Texts", "Tier"], mode: "record" });
  expect(recorded.data.counts).toEqual({ recorded: 1, matched: 1 });
  const checked = await session.call("cp_verify_render", { ...texts, checks: ["render_success", "golden"] });
  expect(checked.data).toMatchObject({ passed: true, checks: { render_success: true, golden: true } });

  const [tree, german, cases] = await Promise.all([
    session.call("cp_inspect", texts),
    session.call("cp_render", { ...texts, locale: "de" }),
    session.call("cp_generate_edge_cases", texts),
  ]);
  expect(tree.text).toContain('Text "Goodbye" [');
  expect(german.images[0]?.data.equals(after.images[0]?.data ?? Buffer.alloc(0))).toBe(false);
  expect(cases).toMatchObject({ isError: false, data: { counts: { crashed: 0 } }, images: [expect.anything()] });

  expect((await session.call("cp_generate_report", { output_path: "build/shots" })).data.passed).toBe(true);
  expect(project.read("build/shots/index.html")).toContain("shop.library.Qualifiers.Welcome");
});

test("was driven through every tool, wrote only protocol, and leaves no process after a signal", async () => {
  const { tools } = await session.client.listTools();
  expect([...session.called].sort()).toEqual(tools.map(({ name }) => name).sort());
  expect(session.protocolErrors).toEqual([]);

  const processes = await session.processes();
  expect(processes.length).toBeGreaterThan(1);
  const onprogress = () => void process.kill(session.pid, "SIGTERM");
  const closed = new Promise<void>((resolve) => {
    session.client.onclose = resolve;
  });
  await session.call("cp_render_batch", { mode: "verify" }, { onprogress }).catch(() => undefined);
  await closed;
  expect(processes.filter(isRunning)).toEqual([]);
});
