import type { Failure } from "../../schema/results/failure.ts";
import { type Adb, shell } from "./adb.ts";
import { hintForCrash } from "./preview-activity.ts";

const LOGCAT = ["logcat", "-d", "-v", "threadtime", "-b", "main", "-b", "crash"];
const FILTER = ["AndroidRuntime:E", "DEBUG:F", "PreviewLogger:E", "*:S"];
const THREADTIME = /^\S+ \S+ +(?<pid>\d+) +\d+ [A-Z] (?<tag>\S+) *: (?<text>.*)$/;
// With android:process, a colon and a name follow the app's id.
const UNCAUGHT = /^Process: ([\w.]+)(?::[\w.]+)?, PID: /;
const NATIVE = />>> ([\w.]+)(?::[\w.]+)? <<</;

interface Entry {
  pid: string;
  tag: string;
  text: string;
}

/**
 * Returns a function that finds any crash from now on. The log is compared and never cleared, since the user needs it
 * too.
 */
export async function watchForCrash(adb: Adb, applicationId: string): Promise<() => Promise<Failure | undefined>> {
  const read = async (): Promise<string[]> => (await adb.run(shell(...LOGCAT, ...FILTER))).text.split("\n");
  const earlier = new Set(await read());
  return async () => {
    const fresh = (await read()).filter((line) => !earlier.has(line));
    return crashIn(fresh, applicationId);
  };
}

export function crashIn(lines: string[], applicationId: string): Failure | undefined {
  const entries = lines.flatMap((line): Entry[] => {
    const { pid, tag, text = "" } = THREADTIME.exec(line)?.groups ?? {};
    return pid && tag ? [{ pid, tag, text }] : [];
  });
  return uncaught(entries, applicationId) ?? nativeCrash(entries, applicationId) ?? missingProvider(entries);
}

function uncaught(entries: Entry[], applicationId: string): Failure | undefined {
  const [, ...trace] = reportFrom(entries, (text) => UNCAUGHT.exec(text)?.[1] === applicationId) ?? [];
  if (trace.length === 0) return undefined;
  // Reflection and the framework each wrap what was thrown.
  const rootCause = trace.findLastIndex((line) => line.startsWith("Caused by: "));
  const [thrown = "", ...frames] = trace.slice(Math.max(rootCause, 0));
  const whole = trace.join("\n");
  return {
    message: `The app crashed on the device: ${thrown.replace(/^Caused by: /, "")}`,
    // What follows a blank line is shown under --verbose only.
    stack: rootCause < 0 ? frames.join("\n") : `${frames.join("\n")}\n\n${whole}`,
    hint: hintForCrash(whole),
  };
}

function nativeCrash(entries: Entry[], applicationId: string): Failure | undefined {
  const report = reportFrom(entries, (text) => NATIVE.exec(text)?.[1] === applicationId);
  if (!report) return undefined;
  const signal = report.find((line) => line.startsWith("signal ")) ?? "a fault";
  return { message: `The app crashed on the device, in native code: ${signal}`, stack: report.join("\n") };
}

/** PreviewActivity only logs this, and goes on to call the preview with no value. */
function missingProvider(entries: Entry[]): Failure | undefined {
  const entry = entries.find(({ tag, text }) => tag === "PreviewLogger" && text.startsWith("Unable to find "));
  return entry && { message: `PreviewActivity failed: ${entry.text}`, hint: "Turn off minification for this variant." };
}

/** The line that `isStart` picks, and what its process went on to log under that tag. */
function reportFrom(entries: Entry[], isStart: (text: string) => boolean): string[] | undefined {
  const start = entries.find(({ text }) => isStart(text));
  if (!start) return undefined;
  const following = entries.slice(entries.indexOf(start));
  return following.filter(({ pid, tag }) => pid === start.pid && tag === start.tag).map(({ text }) => text);
}
