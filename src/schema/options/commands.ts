// `npm run codegen` turns these types into the CLI's flags, the Gradle task classes and docs/cli.md.
// Tags: @value names a flag's value; @gradle offers a flag as a task option or a command as a task.
import type { A11yOptions, ComparisonOptions } from "./accessibility.ts";
import type { InitOptions, ServeOptions } from "./agents.ts";
import type { ContextOptions } from "./context.ts";
import type { DeviceOptions } from "./device.ts";
import type { ProjectOptions } from "./project.ts";
import type { RenderOptions } from "./render.ts";
import type { SharedOptions } from "./shared.ts";
import type { SidecarOptions, SidecarRemoveOptions } from "./sidecar.ts";

export interface ListOptions extends SharedOptions {
  /** Build first and give the exact list, one entry for each image. */
  compiled?: boolean;
}

export interface RecordOptions extends SharedOptions {
  /**
   * Render every preview twice, in different JVMs, and fail those whose two images differ.
   * @gradle
   */
  checkStable?: boolean;
}

export interface VerifyOptions extends SharedOptions, ComparisonOptions {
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
  /** Approve even if the report is of another project, or a golden has changed since it was compared. */
  force?: boolean;
}

export interface MergeOptions extends SharedOptions {
  /**
   * A shard's report, or a folder with reports anywhere below it. Can be repeated, or given as plain arguments.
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

export interface AnnotationsOptions extends ProjectOptions {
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
}

export interface PluginInstallOptions extends ProjectOptions {
  /**
   * The Maven repository's folder. Default: the local one.
   * @value DIR
   */
  to?: string;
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
  /** Render previews and check them for accessibility faults. */
  a11y: A11yOptions;
  /** Render previews and print their semantics trees. */
  inspect: SharedOptions;
  /** Print a ranked view of the code within a token budget, with no build. */
  context: ContextOptions;
  /** Render again on every save, and print what changed. */
  watch: SharedOptions;
  /** Serve MCP on stdio. */
  serve: ServeOptions;
  /** Add the MCP server and the skill to the project's coding agents. */
  init: InitOptions;
  /** Open previews on a connected Android device and save screenshots. */
  device: DeviceOptions;
  /** Check that this machine can build and render the project. */
  doctor: SharedOptions;
  /** Write the annotations for captures, matrices and generated values into a module. */
  annotations: AnnotationsOptions;
  /** Generate the .composeproof module, which turns on the shared background process. */
  "sidecar init": SidecarOptions;
  /** Say whether the sidecar is there and what its process holds. */
  "sidecar status": SidecarOptions;
  /** End the background process. The next command starts a new one. */
  "sidecar stop": SidecarOptions;
  /** End the background process and delete .composeproof. */
  "sidecar remove": SidecarRemoveOptions;
  /** Put the Gradle plugin in a Maven repository and print the lines that apply it. */
  "plugin install": PluginInstallOptions;
}
