import { chmodSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, jest } from "@jest/globals";
import { buildModules } from "../../../src/model/gradle-build.ts";
import { QUIET } from "../support/fake-project.ts";
import { folderWith, posixTest } from "../support/folders.ts";

afterEach(() => {
  jest.restoreAllMocks();
});

posixTest("a timeout longer than a timer can hold is as good as none", async () => {
  const root = folderWith({
    gradlew: `#!/bin/sh\necho 'composeproof-model:{"path":":app"}'\n`,
    "jdk/bin/java": "",
  });
  for (const file of ["gradlew", "jdk/bin/java"]) chmodSync(join(root, file), 0o755);
  jest.replaceProperty(process, "env", { ...process.env, JAVA_HOME: join(root, "jdk") });
  expect(await buildModules({ root, modules: [], timeoutSeconds: 9_999_999 }, QUIET)).toEqual([{ path: ":app" }]);
});
