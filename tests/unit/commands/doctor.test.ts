import { chmodSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, jest } from "@jest/globals";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

afterEach(() => {
  jest.restoreAllMocks();
});

function examine(files: Record<string, string> = {}) {
  const tools = { gradlew: "", "jdk/bin/java": `#!/bin/sh\necho 'version "17.0.1"' >&2\n` };
  const { root, options } = fakeProject({ functions: [compiled("Plain")] }, { ...tools, ...files });
  for (const file of Object.keys(tools)) chmodSync(join(root, file), 0o755);
  jest.replaceProperty(process, "env", { ...process.env, JAVA_HOME: join(root, "jdk") });
  return runCommand("doctor", options, QUIET);
}

posixTest("the root module's check has a name that can be read", async () => {
  const { result, exitCode } = await examine();
  expect(result.checks).toContainEqual(expect.objectContaining({ name: "Root module", ok: true }));
  expect(exitCode).toBe(0);
});

posixTest.each([
  ["composeproof.json", "Project", 64],
  ["jdk/bin/java", "JDK", 1],
])("a broken %s fails the check %s, with exit code %i as in any command", async (file, name, code) => {
  const { result, exitCode } = await examine({ [file]: "#!/bin/sh" });
  expect([result.checks?.filter(({ ok }) => !ok), exitCode]).toMatchObject([[{ name }], code]);
});
