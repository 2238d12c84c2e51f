import type { Progress } from "../../api/index.ts";
import { isTerminal, printable } from "./style.ts";

const BAR_WIDTH = 24;
const ERASE_LINE = "\r\u001b[2K";
/** OSC 9;4 shows progress in the terminal's tab or the taskbar. */
const TaskbarState = { off: 0, percent: 1, busy: 3 } as const;

export interface ProgressView {
  show(progress: Progress): void;
  /** Makes room for other output. */
  clear(): void;
}

type Output = Pick<NodeJS.WriteStream, "write"> & { isTTY?: boolean; columns?: number };

/** Shows a bar on a terminal. In a pipe it shows nothing, or plain lines if `wanted`. */
export function progressView(stream: Output, wanted: boolean | undefined, env = process.env): ProgressView {
  const terminal = isTerminal(stream, env);
  if (!(wanted ?? terminal)) return { show() {}, clear() {} };
  return terminal ? barView(stream) : lineView(stream);
}

function barView(stream: Output): ProgressView {
  const taskbar = (state: number, percent = 0): string => `\u001b]9;4;${state};${percent}\u0007`;
  let isShown = false;
  return {
    show({ label, count }) {
      const share = count ? count.done / count.total : 0;
      const bar = "█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
      const line = count ? `${bar} ${count.done}/${count.total} ${label}` : `${label}…`;
      const state = count ? taskbar(TaskbarState.percent, Math.round(share * 100)) : taskbar(TaskbarState.busy);
      // A line that wraps could not be erased.
      stream.write(ERASE_LINE + printable(line).slice(0, (stream.columns || 80) - 1) + state);
      isShown = true;
    },
    clear() {
      if (isShown) stream.write(ERASE_LINE + taskbar(TaskbarState.off));
      isShown = false;
    },
  };
}

function lineView(stream: Output): ProgressView {
  let lastStep = "";
  return {
    show({ label, count }) {
      // A line for every tenth of the work.
      const step = `${label} ${count ? Math.floor((10 * count.done) / count.total) : ""}`;
      if (step !== lastStep) stream.write(`${printable(label)}${count ? ` ${count.done}/${count.total}` : ""}\n`);
      lastStep = step;
    },
    clear() {},
  };
}
