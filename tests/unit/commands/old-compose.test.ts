import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "@jest/globals";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

async function renderOn(composeVersion: string) {
  const { options } = fakeProject({ functions: [compiled("Card")] });
  const model = JSON.parse(readFileSync(options.model, "utf8"));
  model.targets[0].composeVersion = composeVersion;
  writeFileSync(options.model, JSON.stringify(model));
  const { exitCode, result } = await runCommand("render", options, QUIET);
  return [exitCode, result.error?.message];
}

posixTest("Compose 1.6 is refused by name, and 1.7 and 1.10 are not", async () => {
  const message = expect.stringContaining("uses Compose 1.6.11, and ComposeProof needs 1.7 or newer.");
  expect(await renderOn("1.6.11")).toEqual([1, message]);
  for (const version of ["1.7.0", "1.10.0-beta01"]) expect(await renderOn(version)).toEqual([0, undefined]);
});
