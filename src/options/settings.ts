// `npm run codegen` turns this type into the validator, the JSON Schema, the Gradle block and docs/settings.md.

export interface Settings {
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
  /** Desktop: font files, from the project root, for characters that the bundled fonts lack, such as Chinese. */
  fallbackFonts?: string[];
  /** Where a module with both targets renders. Default: Desktop for what is compiled for it, else Android. */
  platform?: "desktop" | "android" | "both";
  /** The Android build variant. Default: the first debug variant. */
  variant?: string;
  /**
   * Android API levels to fetch besides the default and those that the module's sources name.
   * @integer
   */
  apiLevels?: number[];
  /** The Node.js executable that the Gradle tasks run. Default: from PATH or a version manager. */
  node?: string;
}
