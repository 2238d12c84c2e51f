/** Where a run spent its time. */
export interface Profile {
  /** The whole command, without the start of Node.js. */
  seconds: number;
  /** Each stage, in the order that it first began. Together they take `seconds`. */
  stages: TimedStage[];
  /** The previews that took longest to render, the slowest first. The first in a JVM also loads Compose. */
  slowest: TimedPreview[];
}

/** A stage of a run. */
export interface TimedStage {
  /** Such as `Rendering :app`. */
  name: string;
  /** How long it took. */
  seconds: number;
}

/** One render of a preview. */
export interface TimedPreview {
  /** The preview's id. */
  id: string;
  /** How long it took. */
  seconds: number;
}
