import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { type BuildRequest, buildModules } from "../../../../src/runtime/gradle/gradle-build.ts";
import { QUIET } from "../../support/fake-project.ts";
import { folderWith, posixTest } from "../../support/folders.ts";

/** Gradle is a script that notes how it was called, runs `behaviour`, and answers for :app alone. */
function build(behaviour = "") {
  const script = [
    "#!/bin/sh",
    'echo "$*" > arguments.txt',
    'printf %s "$COMPOSEPROOF_ANSWER_DIR" > folder.txt',
    behaviour,
    `echo '{"path":":app"}' > "$COMPOSEPROOF_ANSWER_DIR/answer.json"`,
  ];
  const root = folderWith({ gradlew: script.join("\n"), "jdk/bin/java": "" });
  for (const file of ["gradlew", "jdk/bin/java"]) chmodSync(join(root, file), 0o755);
  const env = { ...process.env, JAVA_HOME: join(root, "jdk") };
  return {
    run: (request: Partial<BuildRequest> = {}) => buildModules({ root, modules: [], ...request }, { ...QUIET, env }),
    read: (file: string) => readFileSync(join(root, file), "utf8"),
  };
}

posixTest("a timeout longer than a timer can hold is as good as none", async () => {
  expect(await build().run({ timeoutSeconds: 9_999_999 })).toEqual([{ path: ":app" }]);
});

posixTest("nothing that the build prints is taken for a model, and the answers are cleared away", async () => {
  const { run, read } = build(`echo 'composeproof-model:{"path":":printed"}'; printf '[start] '`);
  expect(await run()).toEqual([{ path: ":app" }]);
  expect(existsSync(read("folder.txt"))).toBe(false);
});

posixTest("a child that outlives Gradle and holds its pipes is not waited for, and the log is whole", async () => {
  const { run, read } = build("sleep 1000 & echo $! > child.txt; seq 20000; echo 'e: The last line' >&2; exit 1");
  try {
    await expect(run()).rejects.toMatchObject({ message: expect.stringContaining("The last line") });
  } finally {
    process.kill(Number(read("child.txt")));
  }
});

posixTest("a module that was asked for and did not answer fails the run", async () => {
  await expect(build().run({ modules: [":app", ":feed"] })).rejects.toMatchObject({
    exitCode: 1,
    message: expect.stringContaining("Gradle did not report :feed,"),
  });
});

posixTest.each([true, false])("with rebuild %s, Gradle's incremental state is distrusted or not", async (rebuild) => {
  const { run, read } = build();
  await run({ rebuild });
  expect(read("arguments.txt").includes("--rerun-tasks --no-build-cache --no-configuration-cache")).toBe(rebuild);
});
