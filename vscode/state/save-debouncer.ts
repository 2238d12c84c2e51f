import type { Scope } from "./scope.ts";

/** "Save All" and a formatter write several times in a row. */
const SETTLE_MILLIS = 150;
const NOT_AN_INPUT = /^\.|\.md$|^(?:(?!src\/)[^/]+\/)*build\//;

export interface SaveListener {
  /** Called at once, for each file. */
  onSave(): void;
  /** Called when no file has been saved for a moment. */
  onSettled(): void;
}

/** Turns the writes to a project's files into one call for each burst. Files are named from the project's root. */
export class SaveDebouncer {
  private readonly writtenAt = new Map<string, number | undefined>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly listener: SaveListener) {}

  /** The file watcher reports the editor's own saves again. The same modification time shows such a duplicate. */
  written({ root, file }: Required<Scope>, time: number | undefined): void {
    const path = `${root}/${file}`;
    if (this.writtenAt.get(path) === time) return;
    this.writtenAt.set(path, time);
    this.changed(file);
  }

  /** A file that is moved away and back keeps its modification time, and must not be taken for a duplicate. */
  deleted(file: string): void {
    this.writtenAt.clear();
    this.changed(file);
  }

  private changed(file: string): void {
    if (NOT_AN_INPUT.test(file)) return;
    this.listener.onSave();
    clearTimeout(this.timer);
    this.timer = setTimeout(this.listener.onSettled, SETTLE_MILLIS);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}
