import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { plural } from "../../src/lib/text.ts";
import type { PreviewResult } from "../../src/schema/results/preview.ts";
import { flatten } from "../../src/schema/semantics/tree.ts";
import { axeViolations, browserTest, heading, loadedWidth, open } from "./support/browser.ts";
import { Picture, RED } from "./support/picture.ts";
import { ReplayedProject, type Run } from "./support/project.ts";

const project = new ReplayedProject("accessibility", (it) => it.applyPlugin("build.gradle.kts"));
const DESKTOP = ["--platform", "desktop"];
const FAULTS = {
  TouchTarget: "error touch-target",
  MissingLabel: "error missing-label",
  Contrast: "error contrast",
  DuplicateLabel: "warning duplicate-label",
  ClippedText: "error clipped-text",
};

let checked: Run;
beforeAll(async () => {
  checked = await project.json(["a11y", "--fail-on", "errors"]);
});

function named(run: Run, start: string, platform = "desktop"): PreviewResult[] {
  const matches = run.previews.filter((it) => it.id.startsWith(start) && it.platform === platform);
  if (matches.length === 0) throw new Error(`No preview starts with ${start}: ${run.error?.message}`);
  return matches;
}

function verdicts(previews: PreviewResult[]): string[] {
  return previews.flatMap(({ findings = [] }) => findings.map(({ level, rule }) => `${level} ${rule}`));
}

test("every preview is checked, and the errors end the run with 4", () => {
  expect(checked.previews.filter(({ findings, warnings }) => !findings || warnings)).toEqual([]);
  expect(checked).toMatchObject({ exitCode: 4, findingsFail: true });
  expect(project.goldens()).toEqual([]);
});

describe.each(["desktop", "android"])("on %s", (platform) => {
  const only = (start: string): PreviewResult => named(checked, start, platform)[0] as PreviewResult;

  test.each(Object.entries(FAULTS))("%s is found once, and drawn on a separate image", (name, verdict) => {
    const faulty = only(`faulty.Faults.${name}`);
    expect(verdicts([faulty])).toEqual([verdict]);
    expect(faulty.findingsFail).toBe(verdict.startsWith("error") || undefined);
    const badge = verdict.startsWith("error") ? "c5162bff" : "9a5b00ff";
    expect(new Picture(faulty.annotated ?? "").count(badge)).toBeGreaterThan(1000);
    expect(new Picture(faulty).count(badge)).toBe(0);
  });

  test.each([
    ["TouchTarget", "IconButton({}, Modifier.size"],
    ["MissingLabel", 'testTag("share")'],
    ["Contrast", "Ships in two days"],
    ["ClippedText", "Your order is on its way"],
  ])("%s points at the line of its element", (name, code) => {
    const { file = "", line = 0 } = only(`faulty.Faults.${name}`).findings?.[0] ?? {};
    expect(project.read(file).split("\n")[line - 1]).toContain(code);
  });

  test("the clean twins, the near misses and the silenced preview have no finding", () => {
    expect(named(checked, "clean.", platform).flatMap(({ findings }) => findings)).toEqual([]);
  });

  test("stock Material 3 components give no error", () => {
    const findings = named(checked, "stock.", platform).flatMap(({ findings = [] }) => findings);
    expect(findings.filter(({ level }) => level === "error")).toEqual([]);
  });

  test("bounds in a dialog are in the image's pixels, and what is behind it is left out", () => {
    const dialog = only("layout.Places.InDialog");
    expect(verdicts([dialog])).toEqual(["error touch-target", "error missing-label"]);
    const { x = 0, y = 0, width = 0, height = 0 } = dialog.findings?.[0]?.bounds ?? {};
    const picture = new Picture(dialog);
    expect([picture.at(x, y), picture.at(x + width - 1, y + height - 1)]).toEqual([RED, RED]);
    expect(picture.count(RED)).toBe(width * height);
  });

  test("a popup, all of a long capture, spans and faded layers are checked", () => {
    const texts = (name: string) => only(name).findings?.map(({ message }) => /"(.*)"/.exec(message)?.[1]);
    expect(verdicts([only("layout.Places.InPopup")])).toEqual(["error contrast", "error missing-label"]);
    expect(texts("layout.Places.InLongList")).toEqual(["Item 1", "Item 9"]);
    expect(verdicts([only("layout.Places.Texts")])).toEqual([
      "error clipped-text",
      "error clipped-text",
      "error contrast",
      "error contrast",
    ]);
  });
});

test("the Accessibility Test Framework confirms a finding in Compose, and adds one in a View", () => {
  for (const name of ["faulty.Faults.MissingLabel", "views.Views.UnlabelledView"]) {
    expect(named(checked, name, "android")[0]?.findings).toMatchObject([
      { rule: "missing-label", level: "error", check: "SpeakableTextPresentCheck" },
    ]);
  }
  expect(named(checked, "views.", "android")[0]?.findings?.[0]?.bounds).toMatchObject({ x: 144, y: 244 });
});

test("inspect gives the tree of every window, with the image", async () => {
  const [alert] = named(await project.json(["inspect", "--filter", "Alert", ...DESKTOP]), "stock.");
  const [, dialog] = alert?.semantics ?? [];
  const elements = flatten(dialog ? [dialog] : []).map(({ element }) => element);
  expect(elements.filter(({ role }) => role === "Button")).toMatchObject([
    { actions: ["click"] },
    { actions: ["click"] },
  ]);
  expect(elements.map(({ text }) => text)).toContain("Discard the draft?");
  expect(alert?.sha256).toBe(named(checked, "stock.Material.Alert")[0]?.sha256);
});

test("--changed-only keeps a preview that lost a label but no pixel, and with no gate a11y passes", async () => {
  project.edit("src/commonMain/kotlin/clean/Twins.kt", 'Glyph("Share")', "Glyph(null)");
  const run = await project.json(["a11y", "--changed-only", "--filter", "clean.", ...DESKTOP]);
  expect(run).toMatchObject({ exitCode: 0, previews: [{ id: "clean.Twins.MissingLabel" }] });
});

describe("with goldens", () => {
  const FAULTY = ["--filter", "faulty.", ...DESKTOP];
  beforeAll(async () => {
    await project.cli(["record", ...FAULTY]);
  });

  test("a failed comparison names the element that changed", async () => {
    project.edit("src/commonMain/kotlin/faulty/Faults.kt", "two days", "ten days");
    const run = await project.json(["verify", ...FAULTY]);
    expect(run.previews.flatMap(({ mismatch }) => mismatch?.message ?? [])).toEqual([
      expect.stringMatching(/In the changed regions: Text "Ships in ten days" \(\d+x\d+ at 44,44\)\.$/),
    ]);
    expect(verdicts(run.previews)).toEqual([]);
  });

  browserTest("the Gradle block adds to the settings file, and its failure shows in the report", async () => {
    project.write("composeproof.json", '{ "platform": "desktop", "accessibilityChecks": { "enabled": true } }');
    const block = "composeproof { accessibilityChecks { failOnWarnings = true } }";
    project.write("build.gradle.kts", `${project.read("build.gradle.kts")}${block}\n`);
    const { exitCode, all } = await project.gradle(["composeproofVerify", "--filter", "faulty."]);
    const { length: faults } = Object.keys(FAULTS);
    const { length: errors } = Object.values(FAULTS).filter((verdict) => verdict.startsWith("error"));
    expect(all).toContain(`${faults} previews: ${faults} matched`);
    expect(all).toContain(
      `Accessibility: ${errors} errors, ${plural(faults - errors, "warning")} in ${faults} previews`,
    );
    expect(exitCode).toBe(1);
    expect(project.read("build/composeproof/verify/junit.xml")).toContain(`tests="${faults}" failures="${faults}"`);

    const page = await open(pathToFileURL(project.path("build/composeproof/verify/report/index.html")).href);
    await heading(page, `${faults} previews need attention`);
    await page.getByRole("searchbox").fill("touch-target");
    await page.locator("main .tile").click();
    expect(await page.locator(".findings li").textContent()).toContain("24x24 dp");
    expect(await loadedWidth(page, "The preview with a numbered badge on each finding")).toBeGreaterThan(500);
    expect(await axeViolations(page)).toEqual([]);
  });
});
