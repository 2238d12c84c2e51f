import { expect, test } from "@jest/globals";
import { Profiler } from "../../../src/api/profiler.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

test("each moment belongs to one stage, and Gradle's tasks are one", () => {
  let millis = 0;
  const profiler = new Profiler(() => millis);
  const context = profiler.watching(QUIET);
  const updates = [
    [100, { label: "Building with Gradle" }],
    [600, { label: "Building :app:compileKotlin" }],
    [2100, { label: "Rendering :app", count: { done: 0, total: 2 } }],
    [3100, { label: "Rendering :app", count: { done: 2, total: 2 } }],
  ] as const;
  for (const [time, update] of updates) {
    millis = time;
    context.progress(update);
  }
  context.rendered?.("Quick", 200);
  context.rendered?.("Slow", 800);
  millis = 3150;
  expect(profiler.finish()).toEqual({
    seconds: 3.15,
    stages: [
      { name: "Starting", seconds: 0.1 },
      { name: "Building with Gradle", seconds: 2 },
      { name: "Rendering :app", seconds: 1 },
      { name: "Finishing", seconds: 0.05 },
    ],
    slowest: [
      { id: "Slow", seconds: 0.8 },
      { id: "Quick", seconds: 0.2 },
    ],
  });
});

posixTest("--profile names the previews that were rendered, and is absent without the flag", async () => {
  const { options } = fakeProject({ functions: [compiled("Cart")] });
  const { result } = await runCommand("render", { ...options, profile: true });
  expect(result.profile?.slowest.map(({ id }) => id)).toEqual(["app.Card.Cart"]);
  expect(result.profile?.stages.map(({ name }) => name)).toContain("Rendering the root module");
  expect((await runCommand("render", options)).result.profile).toBeUndefined();
});
