import { appendFileSync, readdirSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { RUN_RENDERER } from "../support/sidecar.ts";
import { thaw } from "./support/frozen.ts";
import type { ReleasedProject } from "./support/project.ts";

/** It leaves the sidecar on, which makes the tests after it quicker. */
export function sidecarStartTests(project: ReleasedProject): void {
  test("it turns the sidecar on, and its config.json is read", async () => {
    thaw("sidecar", project.root);
    await project.expectAnswer("verify-in-sidecar", "verify --module :desktop");
    await project.expectAnswer("sidecar-status", "sidecar status");
    await project.expectAnswer("context-as-saved", "context");
  });
}

export function sidecarEndTests(project: ReleasedProject): void {
  test("its Renderer.kt renders a preview", async () => {
    const args = "--args=desktop.Cards.Swatch --module :desktop";
    const { exitCode, all } = await project.gradle([...RUN_RENDERER, args]);
    expect(exitCode === 0 ? "" : all).toBe("");
    expect(all).toMatch(/desktop\.Cards\.Swatch\.\w+\.png/);
  });

  test("init tells its files from edited ones, and remove keeps config.json", async () => {
    await project.expectAnswer("sidecar-stop", "sidecar stop");
    appendFileSync(project.path(".composeproof/src/main/kotlin/Renderer.kt"), "// Edited\n");
    await project.expectAnswer("sidecar-init", "sidecar init");
    await project.expectAnswer("sidecar-remove", "sidecar remove");
    expect(readdirSync(project.path(".composeproof"))).toEqual([".gitignore", "config.json"]);
    await project.expectAnswer("sidecar-remove-all", "sidecar remove --all");
  });
}
