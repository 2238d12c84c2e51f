// One sitting in the editor: each test goes on from where the one before ended.
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, expect } from "@jest/globals";
import type { Locator } from "playwright-core";
import { browserTest } from "../support/browser.ts";
import { Editor, WAIT_MILLIS } from "./editor.ts";
import { engineProcesses, survivorsOf } from "./processes.ts";

export const FIRST_BUILD_MILLIS = 500_000;

interface Sitting {
  editor: Editor;
  step(name: string, act: () => Promise<void>): void;
}

/** Call it while tests are being declared. */
export function sitting(): Sitting {
  const editor = new Editor();
  afterAll(async () => {
    await editor.quit();
    await editor.remove();
  });

  // The steps after a failure would each wait for what cannot come.
  let failedStep: string | undefined;
  const step: Sitting["step"] = (name, act) =>
    browserTest(name, async () => {
      if (failedStep) throw new Error(`An earlier step failed: ${failedStep}`);
      failedStep = name;
      await act().catch(async (error: unknown) => {
        await editor.screenshot("failure").catch(() => undefined);
        throw error;
      });
      failedStep = undefined;
    });
  return { editor, step };
}

export async function until(isTrue: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + WAIT_MILLIS;
  while (!(await isTrue())) {
    if (Date.now() > deadline) throw new Error(`Never came true: ${isTrue}`);
    await sleep(100);
  }
}

export function isLoaded(image: Locator): Promise<boolean> {
  return image.evaluate(({ naturalWidth }: HTMLImageElement) => naturalWidth > 0);
}

/** For a sitting's last step. An engine that is still at work would write into the render cache as that is removed. */
export async function quitAndWait(editor: Editor): Promise<void> {
  const running = engineProcesses(editor.home);
  expect(running.length).toBeGreaterThan(0);
  await editor.quit();
  await until(() => survivorsOf(running).length + engineProcesses(editor.home).length === 0);
}
