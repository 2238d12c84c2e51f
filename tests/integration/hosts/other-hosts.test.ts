// Linux's engine and Gradle, with the renderers of other hosts. The goldens are from Linux on x86-64.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { shellCommand } from "../../../src/lib/shell.ts";
import { ensureArm64Java } from "../../../toolchain/hosts/arm64.ts";
import { ensureWine, WINDOWS_JDK, WINE_ENV } from "../../../toolchain/hosts/wine.ts";
import { FONTS } from "../../support/fonts.ts";
import { BLACK, CLEAR, GREEN, Picture } from "../support/picture.ts";
import { preview, ReplayedProject } from "../support/project.ts";
import { addFonts, allowOtherJava, expectVerified, HAS_OTHER_HOSTS, PREVIEW_COUNTS, useJava } from "./support.ts";

const PLATFORMS = ["desktop", "android"] as const;
/** The engine writes a JVM's arguments for the system that it runs on itself. */
const ARGUMENTS_FOR_WINDOWS = `sed -i -e '/UseTransparentHugePages/d' -e '/^"-classpath"$/{n;s/:/;/g}' "\${1#@}"`;

const project = new ReplayedProject("hosts", (created) => {
  addFonts(created);
  allowOtherJava(created);
  // An emulated CPU is some thirty times slower.
  created.write("composeproof.json", JSON.stringify({ previewTimeout: 300 }));
});

function verify(platform: string, env?: Record<string, string>) {
  return project.json(["verify", "--platform", platform, "--no-cache", "--workers", "1"], { env });
}

test.each(PLATFORMS)("Linux verifies its %s goldens", async (platform) => {
  expectVerified(await verify(platform), PREVIEW_COUNTS[platform]);
});

test("a font that cannot be drawn portably is drawn by the system, with a warning on its previews alone", async () => {
  const font = FONTS["gradients.ttf"]();
  font.write("COLX", font.indexOf("COLR"));
  project.write("fonts/static.ttf", font);
  const run = await project.json(["render", "--platform", "desktop", "--filter", "Fonts"]);
  expect(run.previews.filter(({ warnings }) => warnings).map((it) => [it.function, it.warnings])).toEqual([
    ["StaticFonts", [expect.stringMatching(/since its colour glyphs are SVG documents, so the image may differ/)]],
  ]);
  const blackPixels = (source: ConstructorParameters<typeof Picture>[0]) => new Picture(source).count(BLACK);
  expect(blackPixels(preview(run, "StaticFonts"))).toBeGreaterThan(blackPixels(project.golden("StaticFonts")));
});

test("text that another thread draws is awaited, and tiny text keeps its place on a scaled canvas", async () => {
  project.write("src/jvmMain/kotlin/hosts/Unusual.kt", readFileSync(join(import.meta.dirname, "Unusual.kt")));
  const run = await project.json(["render", "--platform", "desktop", "--filter", "Unusual"]);
  expect(new Picture(preview(run, "OnAnotherThread")).count(BLACK)).toBeGreaterThan(500);
  const tiny = preview(run, "ScaledUp");
  expect([new Picture(tiny).at(3, 35), new Picture(tiny).at(3, 45)]).toEqual([BLACK, CLEAR]);
  expect(tiny.warnings).toEqual([expect.stringContaining("less than 4 pixels")]);
  const shadowed = preview(run, "ColorShadow");
  expect(new Picture(shadowed).count(GREEN)).toBeGreaterThan(500);
  expect(shadowed.warnings).toEqual([expect.stringContaining("without its blur")]);
  expect(preview(run, "InstalledFont").warnings).toEqual([expect.stringContaining("one of this machine's")]);
  expect(preview(run, "InNoFont").warnings).toEqual([expect.stringContaining("drawn as boxes")]);
  expect(preview(run, "Lottie").warnings).toEqual([expect.stringContaining("Skottie")]);
});

test("a changed preview with fallback scripts gets no warning of missing characters", async () => {
  project.edit("src/commonMain/kotlin/hosts/Texts.kt", "Bold שלום", "Bold עולם");
  const scripts = preview(await project.json(["verify", "--platform", "desktop", "--filter", "Scripts"]), "Scripts");
  expect([scripts.status, scripts.warnings]).toEqual(["changed", undefined]);
});

(HAS_OTHER_HOSTS ? describe : describe.skip)("another host", () => {
  test.each(PLATFORMS)("Windows gives exactly the %s goldens", async (platform) => {
    await ensureWine();
    const settings = Object.entries(WINE_ENV).map(([name, value]) => `${name}=${value}`);
    const java = shellCommand(["env", ...settings, "wine", join(WINDOWS_JDK, "bin/java.exe")]);
    useJava(project, `${ARGUMENTS_FOR_WINDOWS}\nexec ${java} "$@"`);
    const run = await verify(platform);
    expectVerified(run, PREVIEW_COUNTS[platform]);
    expect(preview(run, "Machine").output).toContain("Windows 10 on amd64");
  });

  test("arm64 gives the desktop goldens, but for rounding", async () => {
    useJava(project, `exec ${shellCommand(await ensureArm64Java())} "$@"`);
    const run = await verify("desktop", { NODE_OPTIONS: `--require "${join(import.meta.dirname, "as-arm64.cjs")}"` });
    expectVerified(run, PREVIEW_COUNTS.desktop, ["matched", "tolerated"]);
    expect(preview(run, "Machine").output).toContain("Linux on aarch64");
  });
});
