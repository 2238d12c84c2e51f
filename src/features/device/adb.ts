import { execa } from "execa";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { closePipesAfterExit } from "../../lib/pipes.ts";
import { shellCommand } from "../../lib/shell.ts";
import { plural } from "../../lib/text.ts";
import { timerMillis } from "../../lib/timers.ts";
import type { RunContext } from "../../runtime/context.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;
/** How adb says that it could not reach the device, as against a command that failed there. */
const LOST_DEVICE = /^(?:adb: |error: )+(?:.*: )?(device (?:'.*' not found|offline|unauthorized|still \w+)|closed)/m;

export interface Reply {
  ok: boolean;
  timedOut: boolean;
  stdout: Buffer;
  /** Both streams, with plain line ends. */
  text: string;
}

/** The adb client, bound to one device if it is given a serial. */
export class Adb {
  constructor(
    private readonly file: string,
    private readonly context: RunContext,
    private readonly serial?: string,
  ) {}

  on(serial: string): Adb {
    return new Adb(this.file, this.context, serial);
  }

  /** Throws only when the device is gone or the run was cancelled. */
  async attempt(args: string[], timeoutSeconds = DEFAULT_TIMEOUT_SECONDS): Promise<Reply> {
    const { signal, log } = this.context;
    const words = [...(this.serial === undefined ? [] : ["-s", this.serial]), ...args];
    signal.throwIfAborted();
    log(shellCommand(["adb", ...words]));
    const adb = execa(this.file, words, {
      stdin: "ignore",
      encoding: "buffer",
      stripFinalNewline: false,
      timeout: timerMillis(timeoutSeconds),
      cancelSignal: signal,
      reject: false,
    });
    // The first call starts adb's server, which lives on.
    closePipesAfterExit(adb);
    const result = await adb;
    signal.throwIfAborted();

    const stdout = Buffer.from(result.stdout ?? []);
    const stderr = Buffer.from(result.stderr ?? []).toString();
    const lost = result.failed ? LOST_DEVICE.exec(stderr)?.[1] : undefined;
    if (lost) {
      const hint = "Check its cable and that adb devices lists it, and run this again.";
      throw new RunError(ExitCode.environment, `adb lost the device ${this.serial}: ${lost}.`, hint);
    }
    const text = `${stdout}\n${stderr}`.replaceAll("\r", "").trim();
    return { ok: !result.failed, timedOut: result.timedOut, stdout, text: text || (result.originalMessage ?? "") };
  }

  /** Like `attempt`, but throws if the command fails. */
  async run(args: string[]): Promise<Reply> {
    const reply = await this.attempt(args);
    if (reply.ok) return reply;
    const problem = reply.timedOut
      ? `gave no answer in ${plural(DEFAULT_TIMEOUT_SECONDS, "second")}.`
      : `failed: ${reply.text || "it did not say why."}`;
    throw new RunError(ExitCode.environment, `adb ${args.join(" ")} ${problem}`, "Check that it works in a terminal.");
  }
}

/** adb hands its arguments to the device's shell unescaped, and that shell is POSIX whatever the host. */
export function shell(...words: string[]): string[] {
  return ["shell", shellCommand(words, "android")];
}
