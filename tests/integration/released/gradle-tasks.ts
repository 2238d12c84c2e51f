import { existsSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { PNG } from "pngjs";
import { expectCiOutputs } from "./support/ci-outputs.ts";
import { changeSwatchGolden, goldenOf } from "./support/damage.ts";
import type { ReleasedProject } from "./support/project.ts";

const SWATCH = "--filter swatch --id desktop.Cards.Swatch";
const SCREEN = "--width 80 --height 40 --theme dark --locale fr --font-scale 2 --device tablet";

export function gradleTaskTests(project: ReleasedProject): void {
  async function build(expectedExitCode: number, ...parts: string[]): Promise<string> {
    const { exitCode, all } = await project.gradle(parts.join(" ").split(" "));
    expect(exitCode === expectedExitCode ? "" : all).toBe("");
    return all;
  }

  test("all five take their options", async () => {
    rmSync(project.path(goldenOf("Swatch")));
    const log = await build(
      0,
      "-Pcomposeproof.platform=desktop",
      `:desktop:composeproofList ${SWATCH}`,
      `:desktop:composeproofRender ${SWATCH} ${SCREEN} --output build/swatch.png`,
      `:desktop:composeproofRecord ${SWATCH} --check-stable`,
      `:desktop:composeproofReport ${SWATCH} --output build/page --single-file`,
      ":shared:composeproofVerify --filter plain --id com.example.shop.Names.Plain",
      ":shared:composeproofRender --composable Label --arg text=Hello",
    );
    expect(log).toContain("desktop.Cards.Swatch");
    const { width, height } = PNG.sync.read(readFileSync(project.path("desktop/build/swatch.png")));
    expect([width, height]).toEqual([120, 60]);
    expect(existsSync(project.path(goldenOf("Swatch")))).toBe(true);
    expect(project.read("desktop/build/page/index.html")).toContain("data:image/png;base64,");
    await expectCiOutputs("gradle-verify-filtered", project, "shared/build/composeproof/verify");
  });

  test("check fails for a changed golden, and the Android goldens pass", async () => {
    changeSwatchGolden(project);
    const log = await build(
      1,
      "--continue -Pcomposeproof.variant=release",
      ":desktop:check :phone:composeproofVerify",
      ":desktop:composeproofRender --filter Button --edge-cases",
    );
    expect(log.match(/\S+(?= FAILED$)/gm)).toEqual([":desktop:composeproofVerify"]);
    await expectCiOutputs("gradle-verify-changed", project, "desktop/build/composeproof/verify");
    await expectCiOutputs("gradle-verify-android", project, "phone/build/composeproof/verify");
  });

  test("verifyOnCheck counts in the settings file, and a block overrides it", async () => {
    const log = await build(0, ":shared:check :phone:check --dry-run --no-configuration-cache");
    expect(log.match(/\S+:composeproofVerify\b/g)).toEqual([":shared:composeproofVerify"]);
  });
}
