import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "@jest/globals";
import { explainBuildFailure, UnknownModuleError } from "../../../../src/runtime/gradle/build-failure.ts";

const ROOT = resolve("/projects/My App");
const path = (file: string) => join(ROOT, file);
const url = (file: string) => pathToFileURL(path(file)).href;

/** A log as Gradle prints it: the tasks' output, and then its own account. */
function explain(output: string[], cause = ["Execution failed for task ':app:compile'.", "> Compilation error."]) {
  const log = [
    "> Task :app:processResources NO-SOURCE",
    ...output,
    "",
    "FAILURE: Build failed with an exception.",
    "",
    "* What went wrong:",
    ...cause,
    "",
    "* Try:",
    "> Run with --stacktrace option to get the stack trace.",
    "",
    "BUILD FAILED in 3s",
  ];
  return explainBuildFailure(log, ROOT);
}

describe("a compile error shows its file, line and message, and nothing else", () => {
  test.each([
    [
      "Kotlin",
      [
        `w: ${url("app/Old.kt")}:1:1 'Divider' is deprecated.`,
        `e: ${url("app/Café.kt")}:12:5 Unresolved reference 'Txet'.`,
        `e: ${url("app/Row.kt")}:3:20 Syntax error: Expecting ')'.`,
      ],
      ["app/Café.kt:12:5: Unresolved reference 'Txet'.", "app/Row.kt:3:20: Syntax error: Expecting ')'."],
    ],
    [
      "a build script",
      [`e: ${url("app/build.gradle.kts")}:9:5: Unresolved reference: implementaton`],
      ["app/build.gradle.kts:9:5: Unresolved reference: implementaton"],
    ],
    [
      "javac, which Gradle repeats",
      [
        `${path("app/Old.java")}:2: warning: [removal] Integer(int) has been deprecated`,
        `${path("app/User.java")}:7: error: ';' expected`,
        "        int age = 1",
        "                   ^",
        "1 error",
        `  ${path("app/User.java")}:7: error: ';' expected`,
      ],
      ["app/User.java:7: ';' expected"],
    ],
    [
      "KSP",
      [`w: [ksp] ${path("app/Db.kt")}:9: No schema folder`, `e: [ksp] ${path("app/Dao.kt")}:21: no such table: users`],
      ["app/Dao.kt:21: no such table: users"],
    ],
    [
      "AAPT",
      [`ERROR: ${path("app/res/values/themes.xml")}:4:5-40: AAPT: error: resource color/teal not found.`],
      ["app/res/values/themes.xml:4:5: resource color/teal not found."],
    ],
    [
      "AAPT on merged resources",
      ["     com.app-mergeDebugResources-5:/layout/main.xml:9: error: resource string/title not found."],
      ["com.app-mergeDebugResources-5:/layout/main.xml:9: resource string/title not found."],
    ],
  ])("%s", (_, output, errors) => {
    const { exitCode, message } = explain(output);
    expect([exitCode, ...message.split("\n  ")]).toEqual([1, "The project does not compile:", ...errors]);
  });

  test("a flood of errors is cut to twenty and counted", () => {
    const output = Array.from({ length: 23 }, (_, index) => `e: ${url("A.kt")}:${index + 1}:1 Bad.`);
    expect(explain(output).message.split("\n  ").slice(20)).toEqual(["A.kt:20:1: Bad.", "and 3 more errors"]);
  });
});

describe("another failure", () => {
  test("shows where and what, with no stack and none of Gradle's advice", () => {
    const log = [
      "FAILURE: Build failed with an exception.",
      "* Where:",
      "Build file 'app/build.gradle' line: 4",
      "",
      "* What went wrong:",
      "A problem occurred evaluating project ':app'.",
      "\tat org.gradle.Script.run(Script.java:1)",
      "> Could not find method kotlim()",
      "* Exception is:",
      "org.gradle.api.GradleScriptException",
    ];
    expect(explainBuildFailure(log, ROOT).message.split("\n  ")).toEqual([
      "The Gradle build failed:",
      "Build file 'app/build.gradle' line: 4",
      "A problem occurred evaluating project ':app'.",
      "> Could not find method kotlim()",
    ]);
  });

  test("keeps a compiler message that has no place", () => {
    expect(explain(["e: Module was compiled with an incompatible version of Kotlin."]).message).toContain(
      "incompatible",
    );
  });

  test("shows the end of a log that has no account", () => {
    const log = Array.from({ length: 100 }, (_, index) => `line ${index}`);
    expect(explainBuildFailure(log, ROOT).message.split("\n  ").slice(1)).toEqual(log.slice(-15));
  });

  test.each([
    ["> Unsupported class file major version 69", "JDK 17"],
    ["Gradle requires JVM 17 or later to run. Your build is currently configured to use JVM 11.", "JDK 17"],
    ["> Android Gradle plugin requires Java 17 to run. You are currently using Java 11.", "JDK 17"],
    ["> Cannot find a Java installation on your machine matching: {languageVersion=21}", "the JDK that the build asks"],
    ["> SDK location not found. Define a valid SDK location with an ANDROID_HOME environment variable", "ANDROID_HOME"],
    ["> Dependency verification failed for configuration ':app:detached1'", "verification-metadata.xml"],
    ["> Could not resolve all files for configuration ':app:runtimeClasspath'.", "--verbose"],
  ])("%j points to %j", (cause, hint) => {
    expect(explain([], [cause])).toMatchObject({ exitCode: 1, hint: expect.stringContaining(hint) });
  });
});

test.each([
  [":nope", "project 'nope' not found in root project 'demo'."],
  [":feature:hom", "project 'hom' not found in project ':feature'. Some candidates are: 'home'."],
  [":a", "project 'a' is ambiguous in root project 'demo'. Candidates are: 'api', 'app'."],
])("the unknown module %s is a usage error", (module, reason) => {
  const error = explain([], [`Cannot locate tasks that match '${module}:composeproofExportModel' as ${reason}`]);
  expect(error).toBeInstanceOf(UnknownModuleError);
  expect(error).toMatchObject({ exitCode: 64, module });
});

test("a Kotlin error keeps all its lines, and none of the next message's", () => {
  const { message } = explain([
    `e: ${url("A.kt")}:1:1 None of the following candidates is applicable:`,
    "fun Text(text: String): Unit",
    "",
    "fun Text(text: AnnotatedString): Unit",
    `w: ${url("A.kt")}:2:1 Deprecated:`,
    "Use another.",
  ]);
  expect(message.split("\n").slice(1)).toEqual([
    "  A.kt:1:1: None of the following candidates is applicable:",
    "    fun Text(text: String): Unit",
    "    fun Text(text: AnnotatedString): Unit",
  ]);
});

test.each([
  [":app", ":app"],
  [":", "The root module"],
])("a variant that %s lacks is a usage error", (path, name) => {
  const problem = "has no variant 'paid'. It has: debug, release.";
  expect(explain([], ["Could not create task.", `> ${path} ${problem}`])).toMatchObject({
    exitCode: 64,
    message: `${name} ${problem}`,
    hint: expect.stringContaining("--variant"),
  });
});

test("a tool that is too old is named without Gradle's wrapping", () => {
  const message = "This build uses JDK 11, and ComposeProof needs 17 or newer.";
  expect(explain([], ["A problem occurred evaluating initialization script.", `> ${message}`]).message).toBe(message);
});

test("a JDK that is too new for Gradle is not answered with a newer one", () => {
  const cause = "BUG! exception in phase 'semantic analysis' in source unit '_BuildScript_'";
  expect(explain([], [`${cause} Unsupported class file major version 69`]).hint).toContain("Update Gradle");
});
