/** How a front end follows and cancels a run. */
export interface RunContext {
  signal: AbortSignal;
  progress(update: Progress): void;
  /** A line of Gradle's or a JVM's output. */
  log(line: string): void;
  /** Something the user must see before the command ends, such as the address of a server. */
  announce?(text: string): void;
  /** Reports the folders that the build reads, as soon as they are known, so that they can be watched. */
  readsFrom?(folders: BuildFolders): void;
  /** Reports how long a renderer took for one preview. */
  rendered?(id: string, millis: number): void;
  /** The caller's environment variables, if the caller is another process. */
  env?: Record<string, string | undefined>;
}

export interface BuildFolders {
  root: string;
  /** Other folders and files that the build reads. */
  others: string[];
  /** The folders of source sets, in which a folder named `build` is an input like any other. */
  sources: string[];
  /** Build folders that are not named `build`. */
  outputs: string[];
}

export interface Progress {
  label: string;
  /** Absent while the amount of work is unknown. */
  count?: { done: number; total: number };
}
