// `npm run codegen` turns these types into the CLI's flags, the Gradle task classes and docs/cli.md.
// Tags: @value names a flag's value; @gradle offers a flag as a task option or a command as a task.
import type { Platform } from "../wire/model.ts";

export interface SharedOptions {
  /**
   * A folder in the Gradle project. Default: the current one.
   * @value DIR
   */
  project?: string;
  /**
   * Only this module, such as :app. Can be repeated.
   * @value PATH
   */
  module?: string[];
  /**
   * The Android build variant. Default: the first debug variant.
   * @value NAME
   */
  variant?: string;
  /** Only this platform. */
  platform?: Platform;
  /**
   * Only previews whose id contains this text, in any case.
   * @value TEXT
   * @gradle
   */
  filter?: string;
  /**
   * Only the preview with this id. Can be repeated.
   * @value ID
   * @gradle
   */
  id?: string[];
  /** Print one JSON document and nothing else on stdout. */
  json?: boolean;
  /** Leave previews that did not change out of the output. */
  changedOnly?: boolean;
  /** Show progress even in a pipe; --no-progress hides it on a terminal. */
  progress?: boolean;
  /** Show Gradle's log, stack traces and what previews print. */
  verbose?: boolean;
  /**
   * Stop the Gradle build after this long. Default: no limit.
   * @value SECONDS
   */
  timeout?: number;
  /**
   * Fail a preview that takes longer than this. Default: 30.
   * @value SECONDS
   */
  previewTimeout?: number;
  /**
   * How many JVMs render at once. Default: by cores, memory and the number of previews.
   * @value N
   * @integer
   */
  workers?: number;
  /**
   * Only part I of N equal parts, such as 2/3.
   * @value I/N
   */
  shard?: string;
  /**
   * Render in a shuffled order, to find previews that depend on one another.
   * @value SEED
   */
  shuffle?: string;
  /** With --no-cache, render every preview again. Every run does so at present. */
  cache?: boolean;
  /**
   * The module model that the Gradle plugin exported, used in place of a build.
   * @hidden
   */
  model?: string;
  /**
   * Gradle runs this command in every module, so a match in another module is match enough.
   * @hidden
   */
  everyModule?: boolean;
  /**
   * Another module in which Gradle runs this command.
   * @hidden
   */
  peer?: string[];
}

export interface ListOptions extends SharedOptions {
  /** Build first and give the exact list, one entry for each image. */
  compiled?: boolean;
}

export interface RenderOptions extends SharedOptions {
  /**
   * Copy the image here. Exactly one preview must match.
   * @value FILE
   * @gradle
   */
  output?: string;
}

export interface RecordOptions extends SharedOptions {
  /**
   * Render every preview twice, in different JVMs, and fail those whose two images differ.
   * @gradle
   */
  checkStable?: boolean;
}

export interface VerifyOptions extends SharedOptions {
  /**
   * Compare with the previews of this git ref, in place of committed goldens.
   * @value REF
   */
  base?: string;
}

export interface ReviewOptions extends SharedOptions {
  /**
   * The port on 127.0.0.1. Default: any free one.
   * @value N
   * @integer
   */
  port?: number;
}

export interface ApproveOptions extends SharedOptions {
  /**
   * Take the images from this report, such as one downloaded from CI, rather than from the last run.
   * @value DIR
   */
  from?: string;
}

export interface MergeOptions extends SharedOptions {
  /**
   * A shard's report, or a folder with reports anywhere below it. Can be repeated.
   * @value DIR
   */
  from?: string[];
  /**
   * The folder for the joined results. Default: build/composeproof.
   * @value DIR
   */
  output?: string;
}

export interface ReportOptions extends SharedOptions {
  /**
   * The folder that gets index.html.
   * @value DIR
   * @gradle
   */
  output?: string;
  /** Compare with the goldens now, rather than report the last run. */
  fresh?: boolean;
  /**
   * Put the images and scripts inside index.html.
   * @gradle
   */
  singleFile?: boolean;
}

export interface AnnotationsOptions {
  /**
   * The module that gets the file. Needed when there are several.
   * @value PATH
   */
  module?: string;
  /**
   * Its source set. Default: commonMain if there is one, else main.
   * @value NAME
   */
  sourceSet?: string;
  /**
   * The annotations' package. Default: composeproof.
   * @value NAME
   */
  package?: string;
  /**
   * A folder in the Gradle project. Default: the current one.
   * @value DIR
   */
  project?: string;
  /** Print one JSON document and nothing else on stdout. */
  json?: boolean;
}

export interface PluginInstallOptions {
  /**
   * The Maven repository's folder. Default: the local one.
   * @value DIR
   */
  to?: string;
  /** Print one JSON document and nothing else on stdout. */
  json?: boolean;
}

export interface Commands {
  /**
   * List the previews.
   * @gradle --compiled
   */
  list: ListOptions;
  /**
   * Render previews to PNG files.
   * @alias show
   * @gradle
   */
  render: RenderOptions;
  /**
   * Render previews and save them as goldens.
   * @gradle
   * @goldens write
   */
  record: RecordOptions;
  /**
   * Render previews and fail if they differ from their goldens.
   * @gradle
   * @goldens read
   */
  verify: VerifyOptions;
  /**
   * Write an HTML page of the images and their differences.
   * @gradle --fresh
   * @goldens read
   */
  report: ReportOptions;
  /** Serve the last run's page on this machine, with buttons that approve changes. */
  review: ReviewOptions;
  /** Make the last run's new images the goldens, without rendering again. */
  approve: ApproveOptions;
  /** Join the results of all shards into one, and fail if one is absent. */
  merge: MergeOptions;
  /** Check that this machine can build and render the project. */
  doctor: SharedOptions;
  /** Write the declarations of CaptureAt, CaptureAnimation and CaptureScroll into a module. */
  annotations: AnnotationsOptions;
  /** Put the Gradle plugin in a Maven repository and print the lines that apply it. */
  "plugin install": PluginInstallOptions;
}
