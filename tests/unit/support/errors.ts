import { RunError } from "../../../src/lib/errors.ts";

export type Shown = Pick<RunError, "message" | "hint"> & { exitCode: number };

export function shown({ exitCode, message, hint }: RunError): Shown {
  return { exitCode, message, hint };
}

/** What the user is told when `action` throws. Any other kind of error would reach them as a crash. */
export function refusalOf(action: () => unknown): Shown {
  try {
    action();
  } catch (error) {
    if (error instanceof RunError) return shown(error);
    throw error;
  }
  throw new Error("Expected a RunError, but nothing was thrown.");
}
