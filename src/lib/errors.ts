/** A fault at one place in a source file. */
export interface Problem {
  /** The file, from the project root. */
  file: string;
  /** The line in that file. */
  line: number;
  /** The column, if the compiler gave one. */
  column?: number;
  /** What is wrong there. */
  message: string;
}

export const ExitCode = {
  ok: 0,
  environment: 1,
  renderFailed: 2,
  noMatch: 3,
  mismatch: 4,
  usage: 64,
} as const;
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

/** A failure of the whole run that the user can act on. Front ends show it with no stack. */
export class RunError extends Error {
  constructor(
    readonly exitCode: ExitCode,
    message: string,
    /** How to fix it. */
    readonly hint?: string,
    readonly problems?: Problem[],
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a failed system call, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  const isSystemError = typeof error === "object" && error !== null && "syscall" in error && "code" in error;
  return isSystemError ? String(error.code) : undefined;
}
