import type { ChildProcess } from "node:child_process";

/** What a process wrote before it ended is at most one pipe's buffer, which is read long before this. */
const DRAIN_MILLIS = 500;

/** A process's own children inherit its pipes, and would keep anyone who reads them waiting after it has ended. */
export function closePipesAfterExit(child: Pick<ChildProcess, "once" | "stdout" | "stderr">): void {
  const close = (): void => {
    child.stdout?.destroy();
    child.stderr?.destroy();
  };
  // After a stall, timers run before pending reads do. `setImmediate` lets those go first.
  child.once("exit", () => setTimeout(() => setImmediate(close), DRAIN_MILLIS).unref());
}
