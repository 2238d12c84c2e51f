import { readFileSync, readlinkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

posixTest("--output writes through what is not a plain file, and does not replace it", async () => {
  const { root, options } = fakeProject({ functions: [compiled("Plain")] }, { "target.png": "" });
  const output = join(root, "link.png");
  symlinkSync("target.png", output);
  const { result } = await runCommand("render", { ...options, output }, QUIET);
  expect(readlinkSync(output)).toBe("target.png");
  expect(readFileSync(join(root, "target.png"))).toEqual(readFileSync(result.previews[0]?.image ?? ""));
});
