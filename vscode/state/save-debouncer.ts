import type { Scope } from "./scope.ts";

/** "Save All" and a formatter write several times in a row. */
const SETTLE_MILLIS = 150;
const NOT_AN_INPUT = /^\.|\.md$|^(?:(?!src\/)[^/]+\/)*build\//;
/** Other files may be what a build writes, wherever its folder is, and following those would never end. */
const SOURCE = /(^|\/)src\/|\.(kts?|gradle|versions\.toml)$|(^|\/)(composeproof\.json|gradle\.properties)$/;

export function mayBeInput(file: string): boolean {
  return !NOT_AN_INPUT.test(file);
}

export function isSource(file: string): boolean {
  return SOURCE.test(file) && !/(^|\/)\./.test(file);
}

export interface SaveListener {
  /** Called at once, for each file. */
  onSave(file: Required<Scope>): void;
  /** Called when no file has been saved for a moment. */
  onSettled(): void;
}

/** Turns the writes to a project's files into one call for each burst. Files are named from the project's root. */
export class SaveDebouncer {
  private readonly writtenAt = new Map<string, number | undefined>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly listener: SaveListener) {}

  /** The file watcher reports the editor's own saves again. The same modification time shows such a duplicate. */
  written(place: Required<Scope>, time: number | undefined): void {
    const path = `${place.root}/${place.file}`;
    if (this.writtenAt.get(path) === time) return;
    this.writtenAt.set(path, time);
    this.changed(place);
  }

  /** A file that is moved away and back keeps its modification time, and must not be taken for a duplicate. */
  deleted(place: Required<Scope>): void {
    this.writtenAt.clear();
    this.changed(place);
  }

  private changed(place: Required<Scope>): void {
    if (!mayBeInput(place.file)) return;
    this.listener.onSave(place);
    clearTimeout(this.timer);
    this.timer = setTimeout(this.listener.onSettled, SETTLE_MILLIS);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}
