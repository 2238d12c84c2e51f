import { expect } from "@jest/globals";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";
import { call, provided } from "../support/previews.ts";

const functions = [compiled("Plain"), compiled("Users", { call: call(provided("user")) })];

posixTest("--id with a value of a provider that throws gives the provider's error", async () => {
  const { options } = fakeProject({ functions });
  const { result, exitCode } = await runCommand("verify", { ...options, id: ["app.Card.Users_0-Ada"] }, QUIET);
  expect(result.previews).toMatchObject([{ id: "app.Card.Users", error: { message: "The provider threw." } }]);
  expect([exitCode, result.error]).toEqual([2, undefined]);
});

posixTest("a filter that may have been meant for such values gets a note", async () => {
  const { result } = await runCommand("verify", { ...fakeProject({ functions }).options, filter: "Ada" }, QUIET);
  expect(result.notes).toEqual([expect.stringContaining("app.Card.Users: The provider threw.")]);
});

posixTest("a preview in the sources that the classes lack gets a note", async () => {
  const source =
    "package app\nimport androidx.compose.ui.tooling.preview.*\n@Preview fun Plain() {}\n@Preview fun Lost() {}";
  const { options } = fakeProject({ functions: [compiled("Plain")] }, { "src/main/Card.kt": source });
  const { result } = await runCommand("list", { ...options, compiled: true }, QUIET);
  expect(result.notes).toEqual([expect.stringContaining("Lost at src/main/Card.kt:4")]);
});

posixTest("an error calls the root module by that name", async () => {
  const { options } = fakeProject({ functions }, { jvm: "#!/bin/sh\nexit 1" });
  const { result } = await runCommand("verify", options, QUIET);
  expect(result.error?.message).toContain("the classes of the root module: ");
});
