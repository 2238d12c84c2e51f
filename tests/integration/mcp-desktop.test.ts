import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { isRunning } from "../../src/lib/processes.ts";
import { McpSession } from "./support/mcp.ts";
import { ReplayedProject } from "./support/project.ts";

const CARD = "src/main/kotlin/coffee/DrinkCard.kt";
const PRICE = "Text(drink.price,";
const card = { preview_name: "DrinkCardPreview" };

const project = new ReplayedProject("coffee");
const session = new McpSession(project);
const statuses = ({ data }: { data: { previews: { status: string }[] } }) => data.previews.map(({ status }) => status);

test("answers from the sources while it warms up", async () => {
  const listed = await session.call("cp_list_previews", { file: "DrinkCard.kt" });
  expect(listed.data.previews).toMatchObject([{ function: "DrinkCardPreview", file: CARD, line: 34 }]);
  expect((await session.call("cp_insights")).data.totals).toMatchObject({ previews: 4, goldens: 4 });

  await session.call("cp_configure_context", { context_profile: "minimal", default_scope: "compose" });
  const context = await session.call("cp_get_context", { focus_files: [CARD] });
  expect(context.data).toMatchObject({ scope: "compose", maxTokens: 512 });
  expect(context.text).toContain("DrinkCard(drink: Drink");
});

test("a step that fails is answered with the names that are there, and a picture", async () => {
  const reply = await session.call("cp_render", { ...card, steps: ["click:Nothing"] });
  expect(reply.text).toMatch(/Step 1, click:Nothing, failed: .* The nearest are "/);
  expect([statuses(reply), reply.images.length]).toEqual([["failed"], 1]);
});

test("the loop: render, edit, see the change, break the build, read the error, fix it, record", async () => {
  const golden = project.remember(project.golden("DrinkCardPreview"));
  const recorded = readFileSync(golden);
  const before = await session.call("cp_render", { preview_name: "drinkcard" });
  expect(before.images.map(({ width }) => width)).toEqual([935]);
  expect(before.text).toContain(`Full size: ${before.data.previews[0]?.image}`);

  project.edit(CARD, PRICE, 'Text("Free",');
  const after = await session.call("cp_render", card);
  expect(after.text).toContain("changed since the last render");
  expect(after.images[0]?.data.equals(before.images[0]?.data ?? Buffer.alloc(0))).toBe(false);

  project.edit(CARD, '"Free"', "drink.cost");
  const broken = await session.call("cp_render", card);
  expect(broken).toMatchObject({ isError: true, images: [] });
  expect(broken.data.error).toMatchObject({ problems: [{ file: CARD, line: 27 }], hint: expect.any(String) });
  expect(broken.text).toMatch(/DrinkCard\.kt:27.*cost/);

  project.edit(CARD, "drink.cost", 'drink.price.also { error("No price") }');
  const thrown = await session.call("cp_render", card);
  expect(thrown).toMatchObject({ isError: true, data: { error: { problems: [{ file: CARD, line: 27 }] } } });
  expect(thrown.text).toContain("No price");

  project.edit(CARD, 'drink.price.also { error("No price") }', '"Free"');
  const diff = await session.call("cp_diff", { ...card, mode: "record" });
  expect(diff).toMatchObject({ isError: false, data: { passed: false } });
  expect(diff.images).toHaveLength(3);
  expect(diff.text).toMatch(/In the changed regions: .*"Free"/);
  expect(readFileSync(golden).equals(recorded)).toBe(true);

  expect(statuses(await session.call("cp_diff", { ...card, mode: "update" }))).toEqual(["recorded"]);
  const batch = await session.call("cp_render_batch", { mode: "verify" });
  expect(batch.data).toMatchObject({ passed: false, counts: { changed: 2, matched: 2 } });
  expect(batch.text).toMatch(/MenuPreview--Dark.*: changed/);
  expect(batch.images).toHaveLength(1);
});

test("records a golden that is missing, and compares with another file", async () => {
  const golden = project.golden("StampsPreview");
  project.remove(golden);
  expect(statuses(await session.call("cp_diff", { preview_name: "Stamps", mode: "record" }))).toEqual(["recorded"]);
  expect(existsSync(golden)).toBe(true);

  const other = await session.call("cp_diff", { ...card, golden_path: golden });
  expect(other.data).toMatchObject({ passed: false, previews: [{ status: "changed", golden }] });
  expect(other.text).toMatch(/The size changed.*In the changed regions/);
});

test("takes concurrent calls, each with its own overrides, and leaves the goldens alone", async () => {
  const goldens = () => project.goldens().map((path) => readFileSync(path, "base64"));
  const before = goldens();
  const [narrow, dark, menu, stamps, tree] = await Promise.all([
    session.call("cp_render", { ...card, width: 200 }),
    session.call("cp_render", { preview_name: "MenuPreview--Light", theme: "dark", font_scale: 1.5 }),
    session.call("cp_render", { preview_name: "MenuPreview" }),
    session.call("cp_render", { preview_name: "Stamps", args: { count: 2 } }),
    session.call("cp_inspect", card),
  ]);
  expect(narrow.images[0]?.width).toBe(550);
  expect(dark.text).toContain("542x1024 px, scaled from 990x1870");
  expect(dark.images[0]?.data[0]).toBeLessThan(64);
  expect(menu.text).toContain("Contact sheet of 2 images");
  expect(stamps.data.previews).toMatchObject([{ composable: "coffee.Stamps", args: { count: "2" } }]);
  expect(tree.text).toMatch(/Text ".+" \[\d+/);
  expect(goldens()).toEqual(before);
  const unknown = await session.call("cp_render", { preview_name: "Stmaps", args: {} });
  expect(unknown).toMatchObject({ isError: true, text: expect.stringContaining("coffee.Stamps.StampsPreview") });
});

test("checks, tries edge cases and writes a report", async () => {
  const checked = await session.call("cp_verify_render", card);
  expect(checked.data).toMatchObject({
    passed: true,
    checks: { render_success: true, golden: true, accessibility: true },
  });

  project.edit(CARD, "Text(drink.name,", "Text(drink.name.first().toString(),");
  const cases = await session.call("cp_generate_edge_cases", { preview_name: "DrinkCard" });
  expect(cases.text).toContain(`drink.name: empty: crashed at ${CARD}:24`);
  expect(cases.images).toHaveLength(1);

  const report = await session.call("cp_generate_report", { output_path: "build/shots.html", include_context: true });
  expect(report.data).toMatchObject({ output: project.path("build/shots.html"), counts: { changed: 3, matched: 1 } });
  expect(project.read("build/shots.html")).toContain("data:image/png;base64,");
  await session.call("cp_generate_report", { output_path: "build/shots.html", include_screenshots: false });
  expect(project.read("build/shots.html")).not.toContain("data:image/png;base64,");
});

test("sends progress, and a cancelled call frees the server", async () => {
  const original = project.read(CARD);
  project.edit(CARD, PRICE, "Text(drink.price.also { Thread.sleep(Long.MAX_VALUE) },");
  const cancel = new AbortController();
  const onprogress = ({ message }: { message?: string }) => message?.startsWith("Rendering") && cancel.abort();
  await expect(session.call("cp_render", card, { signal: cancel.signal, onprogress })).rejects.toThrow(/abort/i);

  project.write(CARD, original);
  expect(statuses(await session.call("cp_render", card))).toEqual(["rendered"]);
});

test("turns the sidecar on and off", async () => {
  expect((await session.call("cp_sidecar", { action: "init" })).data.installed).toBe(true);
  expect((await session.call("cp_sidecar", { action: "status" })).text).toContain("The sidecar is on");
  expect((await session.call("cp_sidecar", { action: "remove" })).data).toMatchObject({ installed: false });
});

test("was driven through every tool, wrote only protocol, and leaves no process when stdin closes", async () => {
  const { tools } = await session.client.listTools();
  expect([...session.called].sort()).toEqual(tools.map(({ name }) => name).sort());
  expect(session.protocolErrors).toEqual([]);

  const processes = await session.processes();
  expect(processes.length).toBeGreaterThan(1);
  await session.client.close();
  expect(processes.filter(isRunning)).toEqual([]);
});

test("--no-output-schemas lists the tools without them", async () => {
  const server = project.cli(["serve", "--no-output-schemas"], { cwd: ".." });
  server.stdin.end(`${JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/list" })}\n`);
  const { stdout } = await server;
  expect(stdout).toContain("inputSchema");
  expect(stdout).not.toContain("outputSchema");
});

test.each([
  { args: [], cwd: ".." },
  { args: ["--project", ".."], cwd: "." },
])("the bare command with $args serves outside any project, and ends with its input", async ({ args, cwd }) => {
  const params = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } };
  const messages = [
    { id: 1, method: "initialize", params },
    { method: "notifications/initialized" },
    { id: 2, method: "tools/call", params: { name: "cp_list_previews" } },
  ];
  const server = project.cli(args, { cwd });
  server.stdin.end(messages.map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`).join(""));
  const { stdout, stderr, exitCode } = await server;
  const [greeting, refusal] = stdout.split("\n").map((line) => JSON.parse(line).result);
  expect({ stderr, exitCode }).toEqual({ stderr: "", exitCode: 0 });
  expect(greeting.instructions).toContain("cp_render");
  expect(refusal.structuredContent.error.message).toContain("There is no Gradle project");
});
