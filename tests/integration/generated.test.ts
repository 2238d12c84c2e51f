// Generated data, live arguments and edge cases, held to the same answers on both renderers.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { sha256 } from "../../src/lib/hash.ts";
import { axeViolations, browserTest, open } from "./support/browser.ts";
import { GREEN, Picture } from "./support/picture.ts";
import { namesWith, preview, ReplayedProject, type Run } from "./support/project.ts";

const project = new ReplayedProject("generated", (it) => {
  // The goldens were recorded without it, so they also show that an unrelated class shifts nothing.
  it.edit("src/commonMain/kotlin/shop/Orders.kt", "enum class", "class Added(val title: String)\n\nenum class");
  return it.applyPlugin("build.gradle.kts");
});
const DESKTOP = ["--platform", "desktop"];
const WRAPPER_COLOR = "fff8e1ff";

let verified: Run;
let tried: Run;

function valuesOf(run: Run, name: string, platform = "desktop"): Record<string, string | undefined> {
  return Object.fromEntries(preview(run, name, platform).arguments?.map((info) => [info.name, info.value]) ?? []);
}

beforeAll(async () => {
  tried = await project.json(["render", "--composable", "OrderCard", "--edge-cases"]);
  verified = await project.json(["verify"]);
  expect([tried.error, verified.error]).toEqual([undefined, undefined]);
});

describe.each(["desktop", "android"])("on %s", (platform) => {
  const on = (run: Run): Run => ({ ...run, previews: run.previews.filter((it) => it.platform === platform) });

  test("every kind of type is built, and gives its golden", () => {
    const green = on(verified).previews.filter(({ id }) => id.startsWith("green."));
    expect(green.map((it) => new Picture(it).center)).toEqual(Array(10).fill(GREEN));
    expect(namesWith(on(verified), "matched")).toHaveLength(13);
    expect(namesWith(on(verified), "failed").sort()).toEqual(["Endless", "Unsupported"]);
  });

  test("a type that cannot be built is named with its path", () => {
    const messageOf = (name: string) => preview(verified, name, platform).error?.message;
    expect(messageOf("Unsupported")).toMatch(/sessions\[0\]\.repository, of type Repository.*@Generate/);
    expect(messageOf("Endless")).toMatch(/ring\.next\.next, of type Ring: it holds itself/);
  });

  test("results hold the values: generated, provided and kept defaults", () => {
    expect(valuesOf(verified, "GeneratedOrder", platform)).toMatchObject({
      "order.lines": "3",
      "order.note": "null",
      delivery: "PICKUP",
      isPaid: "true",
    });
    expect(valuesOf(verified, "ProvidedOrder_0", platform)).toMatchObject({ "order.lines[0].title": "Coffee" });
    expect(valuesOf(verified, "TakenOver", platform)).toMatchObject({ kept: "kept", limit: "40", ratio: "0.5" });
  });

  test("edge cases find the planted crash and the planted overflow, and nothing else", () => {
    const cases = on(tried).previews;
    const withVerdict = (verdict: string) => cases.filter(({ edgeCase }) => edgeCase?.verdict === verdict);
    expect(withVerdict("crashed")).toMatchObject([
      { args: { "order.lines": "0" }, error: { message: expect.stringContaining("List is empty") } },
    ]);
    expect(withVerdict("clipped")).toMatchObject([
      { edgeCase: { name: "order.customer: very long" }, findings: [{ rule: "clipped-text" }] },
    ]);
    expect(withVerdict("rejected")).toMatchObject([{ edgeCase: { name: "order.customer: empty" }, status: "skipped" }]);
    expect(withVerdict("ok").map(({ edgeCase }) => edgeCase?.name)).toEqual(
      expect.arrayContaining(["200% font", "narrowest phone", "dark", "right-to-left", "emoji", "order.lines: long"]),
    );
    expect(tried.exitCode).toBe(2);
    expect(new Picture(tried.contactSheet ?? "").count("b3261eff")).toBeGreaterThan(0);
  });
});

browserTest("each kind of control on the review page changes the pixels, and nothing is saved", async () => {
  const lastRun = project.read("build/composeproof/last-run.json");
  const server = project.cli(["review", ...DESKTOP]);
  try {
    const url = /http\S+/.exec(String(await once(server.stdout, "data")))?.[0];
    const page = await open(`${url}#preview=${preview(verified, "GeneratedOrder", "desktop").id}`);
    const seen = new Set<string | null>();
    const expectNewImage = async (): Promise<void> => {
      await page.getByText("This shows your arguments").waitFor();
      const source = await page.getByRole("img", { name: "Live" }).getAttribute("src");
      expect(seen.has(source)).toBe(false);
      seen.add(source);
    };
    const golden = readFileSync(preview(verified, "GeneratedOrder", "desktop").image ?? "");
    seen.add(`data:image/png;base64,${golden.toString("base64")}`);

    await page.getByRole("switch", { name: "isPaid" }).uncheck();
    await expectNewImage();
    // These are sent as two renders at most, the last with all three.
    await page.getByRole("textbox", { name: "order.customer" }).fill("<b>Bo</b>");
    await page.getByRole("spinbutton", { name: "order.lines[0].count" }).fill("9");
    await page.getByRole("combobox", { name: "delivery" }).selectOption("COURIER");
    await expectNewImage();
    expect(await axeViolations(page)).toEqual([]);
    const note = page.getByRole("textbox", { name: "order.note" });
    await note.clear();
    await note.pressSequentially("nullable");
    expect(await note.inputValue()).toBe("nullable");

    await page.goto(`${url}#preview=${preview(verified, "OrderCardPreview", "desktop").id}`);
    await page.getByRole("button", { name: "OrderCard", exact: true }).click();
    await page.getByRole("textbox", { name: "order.customer" }).waitFor();
    await page.getByRole("button", { name: "Reset" }).click();
    await page.getByRole("img", { name: "Current" }).waitFor();
  } finally {
    server.kill("SIGINT");
    await server;
  }
  expect(project.read("build/composeproof/last-run.json")).toBe(lastRun);
});

test("what a preview calls is tried on that preview's screen", async () => {
  const shown = {
    ...preview(verified, "OrderCardPreview", "desktop"),
    params: { device: "id:pixel_tablet", widthDp: 300 },
  };
  project.write("build/composeproof/last-run.json", JSON.stringify({ schema: 1, previews: [shown] }));
  const server = project.cli(["review"]);
  try {
    const url = new URL(/http\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "");
    const body = JSON.stringify({ key: `:/desktop/${shown.id}`, composable: "shop.OrderCard", values: {}, steps: [] });
    const response = await fetch(`${url}render`, { method: "POST", headers: { origin: url.origin }, body });
    expect(await response.json()).toMatchObject({
      picture: { width: 600 },
      command: expect.stringContaining("pixel_tablet"),
    });
  } finally {
    server.kill("SIGINT");
    await server;
  }
});

test("the values of an edge case give its image again, through Gradle and inside the wrapper", async () => {
  const clipped = tried.previews.find(({ edgeCase }) => edgeCase?.verdict === "clipped");
  const flags = Object.entries(clipped?.args ?? {}).map(([path, value]) => `--arg=${path}=${value}`);
  const { all } = await project.gradle(["composeproofRender", "--composable=OrderCard", ...flags]);
  const image = /^ +(\/.*\/desktop\/arguments\/.*\.png)$/m.exec(all)?.[1] ?? all;
  expect(sha256(readFileSync(image))).toBe(clipped?.sha256);
  expect(new Picture(image).at(1, 1)).toBe(WRAPPER_COLOR);
});

test("--arg changes a part of a provided value and keeps the rest", async () => {
  const lines = '--arg=order.lines=[{"count":7},{"title":"Cake"}]';
  const run = await project.json(["render", ...DESKTOP, "--filter=ProvidedOrder", lines, "--arg=order.note=null"]);
  expect(valuesOf(run, "ProvidedOrder_0")).toMatchObject({
    "order.customer": "Grace",
    "order.lines[0].title": "Coffee",
    "order.lines[0].count": "7",
    "order.lines[1].title": "Cake",
    "order.note": "null",
  });
  expect(run.previews[0]?.sha256).not.toBe(preview(verified, "ProvidedOrder_0", "desktop").sha256);
});

test.each([
  ["delivery=DRONE", "one of PICKUP, COURIER", "order: Order, delivery: Delivery"],
  ["order.custmer=Bo", "no such value", "order.customer: String, order.lines: List"],
])("--arg %s is a usage error that lists what is valid", async (value, message, hint) => {
  const { exitCode, error } = await project.json(["render", ...DESKTOP, "--composable=OrderCard", `--arg=${value}`]);
  expect([exitCode, error]).toEqual([
    64,
    { message: expect.stringContaining(message), hint: expect.stringContaining(hint) },
  ]);
});
