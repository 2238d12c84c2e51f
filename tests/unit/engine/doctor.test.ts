import { chmodSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, jest } from "@jest/globals";
import { runCommand } from "../../../src/engine/commands.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

afterEach(() => {
  jest.restoreAllMocks();
});

posixTest("the root module's check has a name that can be read", async () => {
  const tools = { gradlew: "", "jdk/bin/java": `#!/bin/sh\necho 'version "17.0.1"' >&2\n` };
  const { root, options } = fakeProject({ functions: [compiled("Plain")] }, tools);
  for (const file of Object.keys(tools)) chmodSync(join(root, file), 0o755);
  jest.replaceProperty(process, "env", { ...process.env, JAVA_HOME: join(root, "jdk") });
  const { result } = await runCommand("doctor", options, QUIET);
  expect(result.checks).toContainEqual(expect.objectContaining({ name: "Root module", ok: true }));
});
