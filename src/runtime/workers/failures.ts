import { ExitCode, RunError } from "../../lib/errors.ts";
import { plural } from "../../lib/text.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { Thrown } from "../../schema/wire/worker.ts";
import { hintFor } from "./hints.ts";
import { nativeLibraryHint } from "./native-libraries.ts";
import type { Reply } from "./worker.ts";

const MAX_STACK_LINES = 60;
const MAX_USER_FRAMES = 10;
const FRAMEWORK_FRAME =
  /^at (?:\S+\/)?(?:androidx?|com\.android|dev\.composeproof|java|javax|jdk|sun|kotlinx?|org\.jetbrains\.(?:compose|skia|skiko)|org\.junit|org\.robolectric)\./;

/** Why a preview's request got no result. */
export function explainFailure(reply: Reply, timeoutSeconds: number): Failure {
  switch (reply.kind) {
    case "timeout":
      return {
        message: `The preview did not finish in ${plural(timeoutSeconds, "second")}.`,
        stack: reply.stack && userFramesFirst(reply.stack),
        hint: "Look for an endless loop or a blocking call, or raise --preview-timeout.",
      };
    case "died":
      return {
        message: `The JVM ended (${reply.ending}) while it ran this preview.`,
        stack: reply.stack ? userFramesFirst(reply.stack) : reply.output || undefined,
        hint: "Look for a call to exitProcess, or a crash in native code.",
      };
    case "response":
      return explainThrown(reply.response.thrown ?? { message: "The renderer gave no result.", fatal: true });
  }
}

/** Explains why a worker could not scan or start. This fails the whole run, rather than each preview. */
export function explainStartFailure(reply: Reply, doing: string): RunError {
  const failure = (reason: string, hint = "--verbose shows the JVM's output."): RunError =>
    new RunError(ExitCode.environment, `Could not ${doing}: ${reason}`, hint);
  if (reply.kind === "timeout") return failure("the JVM did not answer.");
  if (reply.kind === "died") {
    const output = reply.output || (reply.printed ?? "");
    if (/NoClassDefFoundError: kotlin\//.test(output)) {
      const hint = 'Add implementation(kotlin("stdlib")) to its dependencies.';
      return failure("the module does not depend on Kotlin's standard library at run time.", hint);
    }
    return failure(`the JVM ended (${reply.ending}). ${output}`.trim(), "Check the JDK and the jvmArgs setting.");
  }
  const { message = "", stack = "" } = reply.response.thrown ?? {};
  if (/native runtime is not supported/.test(stack)) {
    return failure(message, "Android previews need Linux or Windows on x86-64, or macOS. Use --platform desktop here.");
  }
  if (!/UnsatisfiedLinkError|LibraryLoadException/.test(stack)) return failure(message);
  return failure(message, nativeLibraryHint());
}

function explainThrown(thrown: Thrown): Failure {
  const { message, stack } = thrown;
  return { message, stack: stack && userFramesFirst(stack), hint: hintFor(thrown) };
}

/** The user's frames, the root cause's first; then, after a blank line, the start of the whole trace. */
function userFramesFirst(stack: string): string {
  const lines = stack.trimEnd().split(/\r?\n/);
  const causes = stack.split(/^Caused by: /m).reverse();
  const frames = causes.flatMap((cause) => cause.split(/\r?\n/)).map((line) => line.trim());
  const own = [...new Set(frames.filter((line) => line.startsWith("at ") && !FRAMEWORK_FRAME.test(line)))];
  const whole = lines.filter((line, index) => index < MAX_STACK_LINES || line.startsWith("Caused by: "));
  const cut = lines.length > whole.length ? [`[${plural(lines.length - whole.length, "more line")}]`] : [];
  return [...own.slice(0, MAX_USER_FRAMES), ...(own.length > 0 ? [""] : []), ...whole, ...cut].join("\n");
}
