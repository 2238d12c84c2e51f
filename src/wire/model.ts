export type Platform = "desktop" | "android";

/** What Gradle reports of one module. All paths are absolute. */
export interface ModuleModel {
  /** The Gradle path, such as `:feature:home`. */
  path: string;
  projectDir: string;
  buildDir: string;
  usesCompose: boolean;
  targets: TargetModel[];
  /** Choices made for the user, and parts of the module that cannot be rendered. */
  notes: string[];
  /** What the module's `composeproof {}` block sets. */
  settings: Record<string, unknown>;
}

/** One compilation of a module that can be rendered. */
export interface TargetModel {
  platform: Platform;
  /** The Kotlin target or the Android variant. */
  name: string;
  /** Names this target's folder among the goldens and the images. */
  folder: string;
  /** The Kotlin files that were compiled, generated ones too. */
  sources: string[];
  /** The module's own class folders and jars. */
  classes: string[];
  /** Everything the module needs to run, itself included. */
  runtimeClasspath: string[];
  compileClasspath: string[];
  javaExecutable: string;
  javaVersion: number;
  /** Absent when the module does not depend on Compose UI at run time. */
  composeVersion?: string;
  android?: AndroidModel;
}

export interface AndroidModel {
  /** The API levels that this module and its JDK can run. */
  oldestApiLevel: number;
  newestApiLevel: number;
  /** For previews that name none. */
  defaultApiLevel: number;
  /** The Robolectric SDK jars that Gradle has fetched, by API level. */
  sdkJars: Record<string, string>;
}
