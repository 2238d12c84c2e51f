import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { findGradle, findJava, type Host, withQuickClient } from "../../../../src/runtime/gradle/gradle-command.ts";
import { refusalOf } from "../../support/errors.ts";
import { emptyFiles, folderWith, posixTest } from "../../support/folders.ts";

function programs(...paths: string[]): string {
  const folder = folderWith(emptyFiles(...paths));
  for (const path of paths) chmodSync(join(folder, path), 0o755);
  return folder;
}

function host(platform: NodeJS.Platform, path: string[], env: Host["env"] = {}): Host {
  return { platform, env: { PATH: path.join(delimiter), ...env } };
}

describe.each([
  ["linux", "gradlew", "gradle", "java"],
  ["win32", "gradlew.bat", "gradle.bat", "java.exe"],
] as const)("on %s", (platform, wrapper, gradle, java) => {
  const installed = () => programs("gradle", "gradle.bat", "java", "java.exe");

  test("the wrapper comes before PATH", () => {
    const root = programs("gradlew", "gradlew.bat");
    expect(findGradle(root, host(platform, [installed()]))).toEqual({ file: join(root, wrapper), args: [] });
  });

  test("a build inside another takes that one's wrapper, but not a stray one above it", () => {
    const outer = programs(wrapper, "settings.gradle", "kit/settings.gradle");
    expect(findGradle(join(outer, "kit"), host(platform, [installed()])).file).toBe(join(outer, wrapper));
    const [stray, onPath] = [programs(wrapper, "kit/settings.gradle"), installed()];
    expect(findGradle(join(stray, "kit"), host(platform, [onPath])).file).toBe(join(onPath, gradle));
  });

  test("with no wrapper, the first Gradle on PATH runs, and a folder of that name is passed over", () => {
    const first = installed();
    const path = ["", programs(`${gradle}/inside`), first, installed()];
    expect(findGradle(folderWith(), host(platform, path))).toEqual({ file: join(first, gradle), args: [] });
  });

  test("JAVA_HOME comes before PATH", () => {
    const home = programs("bin/java", "bin/java.exe");
    expect(findJava(host(platform, [installed()], { JAVA_HOME: home }))).toBe(join(home, "bin", java));
  });

  test("an empty JAVA_HOME counts as unset", () => {
    const folder = installed();
    expect(findJava(host(platform, [folder], { JAVA_HOME: "" }))).toBe(join(folder, java));
  });

  test("a wrong JAVA_HOME is an error even with java on PATH, as it is for Gradle", () => {
    const home = folderWith();
    expect(refusalOf(() => findJava(host(platform, [installed()], { JAVA_HOME: home })))).toMatchObject({
      exitCode: 1,
      message: `JAVA_HOME is ${home}, which holds no JDK.`,
    });
  });

  test("with nothing installed, each says what to install", () => {
    const bare = { platform, env: {} };
    expect([refusalOf(() => findGradle(folderWith(), bare)), refusalOf(() => findJava(bare))]).toMatchObject([
      { exitCode: 1, hint: expect.stringContaining("Install Gradle") },
      { exitCode: 1, hint: expect.stringContaining("Install JDK 17") },
    ]);
  });
});

posixTest("a wrapper that lost its executable bit runs through sh", () => {
  const root = folderWith(emptyFiles("gradlew"));
  expect(findGradle(root, host("linux", []))).toEqual({ file: "sh", args: [join(root, "gradlew")] });
});

test.each([
  [{}, "-XX:TieredStopAtLevel=1"],
  [{ GRADLE_OPTS: '"-Da=b c"' }, '-XX:TieredStopAtLevel=1 "-Da=b c"'],
  [{ GRADLE_OPTS: "-Xmx4g" }, "-Xmx4g"],
  [{ JAVA_OPTS: "-Xmx4g" }, undefined],
])("with %j, Gradle's client gets the options %j", (env, options) => {
  expect(withQuickClient(env).GRADLE_OPTS).toBe(options);
});
