// `npm run codegen` turns this type into the validator, the JSON Schema, the Gradle block and docs/settings.md.
import type { RuleName } from "../generated/rule-names.ts";
import type { AccessibilitySettings } from "../options/accessibility.ts";
import type { MatrixSettings } from "../options/matrix.ts";

export interface Settings extends AccessibilitySettings, MatrixSettings {
  /**
   * How many JVMs render at once. Default: by cores, memory and the number of previews.
   * @integer
   */
  workers?: number;
  /** Seconds after which a preview fails. Default: 30. */
  previewTimeout?: number;
  /** Extra arguments for the JVMs that render, such as -Xmx2g. */
  jvmArgs?: string[];
  /** The value of LocalInspectionMode. Default: true, as in Android Studio. */
  inspectionMode?: boolean;
  /** A composable to put around every preview, such as com.example.AppTheme. Its last parameter is the content. */
  wrapper?: string;
  /** A function to run before each preview, such as com.example.setUpPreviews. It takes nothing, or Android's Context. */
  setUp?: string;
  /** Android: the style that previews are themed with, such as Theme.App. Default: the manifest's, else one that fits. */
  androidTheme?: string;
  /** Android: the files of each downloadable font, by its name and from the project root. composeproof fonts fills it in. */
  fonts?: Record<string, string[]>;
  /** The instant at which every preview's clock starts. Default: 2025-01-15T12:00:00Z. */
  now?: string;
  /** Answers URLs from files. A key is a URL in which `*` stands for any text, and its value a file from the project root. */
  remoteFiles?: Record<string, string>;
  /** Hosts that previews may reach, in which `*` stands for any text. A preview that reaches one is never reused. */
  allowedHosts?: string[];
  /** The URL of an HTTP build cache that shares the render cache with other machines. */
  remoteCache?: string;
  /** Desktop: font files, from the project root, for characters that the bundled fonts lack. */
  fallbackFonts?: string[];
  /** Where a module with both targets renders. Default: Desktop for what is compiled for it, else Android, and each that has goldens. */
  platform?: "desktop" | "android" | "both";
  /** Android: also compile and render the previews of src/screenshotTest and of screenshot test suites. Default: true. */
  screenshotTests?: boolean;
  /** The Android build variant. Default: the first debug variant. */
  variant?: string;
  /**
   * The Android API level of previews that name none. Default: 35.
   * @integer
   */
  apiLevel?: number;
  /**
   * Android API levels to fetch besides the default and those that the module's sources name.
   * @integer
   */
  apiLevels?: number[];
  /** The Node.js executable that the Gradle tasks run, absolute or from the project root. Default: from PATH or a version manager, or else fetched. */
  node?: string;
  /** The URL from which the Gradle plugin fetches Node.js for a machine that has none. Default: https://nodejs.org/dist. */
  nodeMirror?: string;
  /** How far an image may be from its golden and still pass. Another size never passes. Default: exact. */
  tolerance?: Tolerance;
  /** Ids of previews to skip, in which `*` stands for any text. Their goldens are kept. */
  exclude?: string[];
  /** Skip the previews that have one of these annotations, by simple or qualified name. */
  excludeAnnotations?: string[];
  /** Skip the previews that have none of these annotations, such as PreviewTest. */
  includeAnnotations?: string[];
  /** Skip the previews whose group is one of these, in which `*` stands for any text. */
  excludeGroups?: string[];
  /** Skip the previews whose group is none of these, in which `*` stands for any text. */
  includeGroups?: string[];
  /** Tolerance, exclusion, API level and silenced rules for some modules or previews. A later entry wins. */
  overrides?: Override[];
  /** Make verify fail when a golden has no preview. Default: false. */
  failOnOrphans?: boolean;
  /** The folder of a module's goldens, from the module's own. Default: src/test/snapshots. */
  goldensDir?: string;
  /** Whether goldens lie side by side, or in folders named after their packages. Default: flat. */
  goldensLayout?: "flat" | "package";
  /**
   * A factor on every screen's density. With 0.5, an image shows the same layout in a quarter of the pixels. Default: 1.
   * @minimum 0.1
   * @maximum 4
   */
  scale?: number;
  /** Keep goldens in a folder for each OS and architecture, such as linux-x64. Default: false. */
  goldensPerHost?: boolean;
  /** Let an image pass that differs only by rounding from a golden of another OS or architecture. Default: true. */
  hostRounding?: boolean;
  /** Make Gradle's check task run composeproofVerify. Default: false. */
  verifyOnCheck?: boolean;
}

export interface Tolerance {
  /**
   * A pixel counts as changed only if some channel, alpha included, differs by more than this.
   * @integer
   * @minimum 0
   * @maximum 255
   */
  channel?: number;
  /**
   * How many changed pixels may remain.
   * @integer
   * @minimum 0
   */
  pixels?: number;
  /**
   * The share of the pixels that may remain changed: 0.01 is 1%. With `pixels`, both limits hold.
   * @minimum 0
   * @maximum 1
   */
  ratio?: number;
  /**
   * A pixel counts as changed only if its colour is further off than this threshold of pixelmatch.
   * @minimum 0
   * @maximum 1
   */
  perceptual?: number;
}

export interface Override {
  /** The module's Gradle path, in which `*` stands for any text. Default: every module. */
  module?: string;
  /** The preview's id, in which `*` stands for any text. Default: every preview. */
  id?: string;
  /** Replaces the whole tolerance of these previews; `{}` is exact again. */
  tolerance?: Tolerance;
  /** Skips these previews, or with false takes them back in. */
  exclude?: boolean;
  /**
   * The Android API level of these previews, unless they name one.
   * @integer
   */
  apiLevel?: number;
  /** Accessibility rules to silence for these previews, besides those that other entries silence. */
  ignoreRules?: RuleName[];
}
