import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { PNG } from "pngjs";
import { expectCiOutputs } from "./support/ci-outputs.ts";
import { damageGoldens, goldenOf } from "./support/damage.ts";
import { FROZEN_PROJECT, goldensIn, type ReleasedProject } from "./support/project.ts";

const pixelsOf = (file: string): Buffer => PNG.sync.read(readFileSync(file)).data;

export function goldenTests(project: ReleasedProject): void {
  test("every one matches on both platforms, under the released settings", async () => {
    const { previews } = await project.expectAnswer("verify", "verify");
    const matched = previews.filter(({ status }) => status === "matched");
    expect(matched.map(({ goldenFile }) => goldenFile).sort()).toEqual([...goldensIn(FROZEN_PROJECT).keys()].sort());
    for (const { image, sha256 } of matched) {
      expect(createHash("sha256").update(readFileSync(image)).digest("hex")).toBe(sha256);
    }
  });

  test("verify gives each verdict, and writes it for CI", async () => {
    damageGoldens(project);
    await project.expectAnswer("verify-verdicts", "verify --module :desktop --no-cache", { BREAK_PREVIEW: "1" });
    await expectCiOutputs("verify-outputs", project, "build/composeproof");
  });

  test("record writes the same names and pixels, leaves the others alone, and removes a released orphan", async () => {
    damageGoldens(project);
    await project.expectAnswer("record", "record --module :desktop");
    const rewritten = ["Applied", "Button", "Swatch"].map(goldenOf);
    expect(rewritten).toEqual(expect.arrayContaining(project.touchedGoldens()));
    for (const path of rewritten) {
      expect(pixelsOf(project.path(path)).equals(pixelsOf(join(FROZEN_PROJECT, path)))).toBe(true);
    }
  });

  test("upgrade moves one module's to the newest edition, under which they match, and leaves the others", async () => {
    expect((await project.cli(["upgrade", "--module", ":desktop"])).exitCode).toBe(0);
    const touched = project.touchedGoldens();
    expect(touched.filter((path) => !path.startsWith("desktop/"))).toEqual([]);
    // Edition 2 draws text otherwise, and plain shapes the same.
    expect(touched).toContain(goldenOf("Fragile"));
    expect(touched).not.toContain(goldenOf("Swatch"));
    const { exitCode, stdout } = await project.cli(["verify", "--module", ":desktop", "--no-cache", "--json"]);
    expect([exitCode, stdout]).toEqual([0, expect.not.stringContaining("composeproof upgrade")]);
  });

  test("upgrade moves an Android module's too", async () => {
    expect((await project.cli(["upgrade", "--module", ":phone"])).exitCode).toBe(0);
    const touched = project.touchedGoldens();
    expect(touched.filter((path) => !path.startsWith("phone/"))).toEqual([]);
    expect(project.read("phone/src/test/snapshots/android-release/composeproof-edition.txt")).toMatch(/^2$/m);
    const { exitCode, stdout } = await project.cli(["verify", "--module", ":phone", "--no-cache", "--json"]);
    expect([exitCode, stdout]).toEqual([0, expect.not.stringContaining("composeproof upgrade")]);
  });
}
