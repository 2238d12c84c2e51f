import { describe, expect, test } from "@jest/globals";
import type { Answer } from "../../../../src/commands/context/answer.ts";
import { explainFailure, explainStartFailure } from "../../../../src/runtime/workers/failures.ts";

const TIMEOUT: Answer = { kind: "timeout" };
const died = (output: string): Answer => ({ kind: "died", ending: "exit code 3", output });
const threw = (message: string, stack?: string): Answer => ({
  kind: "response",
  response: { thrown: { message, stack, fatal: false } },
});

describe("a preview", () => {
  test("that hangs names the limit and its flag", () => {
    expect(explainFailure(TIMEOUT, 30)).toEqual({
      message: "The preview did not finish in 30 seconds.",
      hint: expect.stringContaining("--preview-timeout"),
    });
  });

  test("that ends the JVM shows how, and its last words", () => {
    expect(explainFailure(died("bye"), 30)).toMatchObject({
      message: "The JVM ended (exit code 3) while it ran this preview.",
      stack: "bye",
    });
  });

  test("with an empty answer has failed", () => {
    expect(explainFailure({ kind: "response", response: {} }, 30).message).toBe("The renderer gave no result.");
  });

  test.each([
    ["java.lang.IllegalStateException: No ViewModelStoreOwner was provided via LocalViewModelStoreOwner", "Hoist"],
    ["java.lang.IllegalStateException: KoinApplication has not been started", "Hoist"],
    ["java.lang.OutOfMemoryError: Java heap space", "jvmArgs"],
    ["java.lang.StackOverflowError", "calls itself"],
    ["java.awt.HeadlessException", "window"],
    ["java.lang.IllegalStateException: CompositionLocal LocalColors not present", "Provide that local"],
    ["java.lang.ClassCastException: class android.app.Application cannot be cast to class shop.App", "start-up"],
    ["kotlin.UninitializedPropertyAccessException: lateinit property db has not been initialized", "start-up"],
    ["java.lang.ClassCastException: class dev.composeproof.android.PreviewActivity cannot be cast to a.B", "as?"],
    ["java.lang.IllegalStateException: No SharedElementScope found", "SharedTransitionLayout {"],
    ["java.lang.IllegalArgumentException: The style requires your app theme to be Theme.AppCompat", "androidTheme"],
    ["java.lang.NoClassDefFoundError: android/graphics/RuntimeShader", "apiLevel"],
    ["java.lang.UnsatisfiedLinkError: no maps in java.library.path", "native library"],
  ])("that throws %s gets a hint", (message, hint) => {
    expect(explainFailure(threw(message), 30)).toEqual({ message, hint: expect.stringContaining(hint) });
  });

  test.each([
    ["Invalid applier", "androidx.glance.layout.ColumnKt.Column", "androidx.glance.preview"],
    ["error: 3: unknown identifier", "android.graphics.RuntimeShader.<init>", "cannot compile the shader"],
  ])("that throws %s in %s gets a hint", (message, method, hint) => {
    expect(explainFailure(threw(message, `Error\n\tat ${method}(A.kt:1)`), 30).hint).toContain(hint);
  });

  test("that reads a local whose default throws is told to provide it, whatever the app's words", () => {
    const stack = "Error\n\tat androidx.compose.runtime.LazyValueHolder.getCurrent(ValueHolders.kt:46)";
    expect(explainFailure(threw("No palette", stack), 30).hint).toContain("Provide that local");
  });

  test("that throws anything else gets no guess", () => {
    const message = "java.lang.ArithmeticException: / by zero";
    expect(explainFailure(threw(message), 30)).toEqual({ message });
  });
});

describe("a stack", () => {
  const stackOf = (lines: string[], end = "\n") =>
    explainFailure(threw("x", lines.join(end) + end), 30).stack?.split("\n");

  test.each(["\n", "\r\n"])("starts with the user's frames, the root cause's first (line end %j)", (end) => {
    const trace = [
      "java.lang.RuntimeException: wrapped",
      "\tat app.CardKt.Plain(Card.kt:12)",
      "\tat androidx.compose.runtime.ComposerImpl.doCompose(Composer.kt:1)",
      "\tat java.base/java.lang.reflect.Method.invoke(Method.java:1)",
      "\tat dev.composeproof.core.Caller.call(Caller.kt:1)",
      "Caused by: java.lang.ArithmeticException: / by zero",
      "\tat kotlin.collections.ArraysKt.first(Arrays.kt:1)",
      "\tat sunflower.PriceKt.price(Price.kt:3)",
      "\tat app.CardKt.Plain(Card.kt:12)",
    ];
    const own = ["at sunflower.PriceKt.price(Price.kt:3)", "at app.CardKt.Plain(Card.kt:12)"];
    expect(stackOf(trace, end)).toEqual([...own, "", ...trace]);
  });

  test("that is very long is cut, but keeps its causes", () => {
    const frames = Array.from({ length: 1000 }, (_, index) => `\tat androidx.compose.A.b(A.kt:${index})`);
    expect(stackOf(["Error", ...frames, "Caused by: Root"])).toEqual([
      "Error",
      ...frames.slice(0, 59),
      "Caused by: Root",
      "[941 more lines]",
    ]);
  });
});

test.each<[Answer, string, string]>([
  [TIMEOUT, "the JVM did not answer.", "--verbose"],
  [died("Unrecognized option: -Xfoo"), "the JVM ended (exit code 3). Unrecognized option: -Xfoo", "jvmArgs"],
  [threw("No libGL", "Caused by: java.lang.UnsatisfiedLinkError: libGL.so.1"), "No libGL", "native graphics library"],
  [
    died("Caused by: java.lang.NoClassDefFoundError: kotlin/jvm/functions/Function0"),
    "the module does not depend on Kotlin's standard library at run time.",
    'kotlin("stdlib")',
  ],
  [threw("Bad jar", "java.util.zip.ZipException"), "Bad jar", "--verbose"],
])("a worker that cannot start is an environment error (%#)", (answer, reason, hint) => {
  expect(explainStartFailure(answer, "start")).toMatchObject({
    exitCode: 1,
    message: `Could not start: ${reason}`,
    hint: expect.stringContaining(hint),
  });
});
