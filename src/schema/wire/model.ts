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
  /** What Gradle took from composeproof.json to decide what to build. */
  readFromFile?: Record<string, unknown>;
  /** How Gradle was started. Only from the plugin's tasks. */
  invocation?: Invocation;
  /** Folders outside the root that the build reads: those of modules and of included builds. */
  outsideDirs: string[];
  /** Set by the engine for a module of an included build: that build's folder, which has its settings. */
  buildRoot?: string;
  /** The folders of the included builds. */
  includedBuilds?: string[];
  /** Set only when the compiler model was requested. It includes modules that report no model of their own. */
  sourceFolders?: SourceFolders[];
}

/** The folders of all of a module's source sets, except generated ones. They need not exist. */
export interface SourceFolders {
  /** Its Gradle path. */
  module: string;
  code: string[];
  resources: string[];
}

/** What it takes to start the same build again from the same shell. */
export interface Invocation {
  workingDir: string;
  /** The folder that `-p` named, else `workingDir`. */
  startDir: string;
  /** As it is written on that command line. For a module of an included build, that starts with the build's name. */
  modulePath: string;
  flags: string[];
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
  /** The part of it that a worker keeps loaded: Kotlin, Compose, AndroidX, Robolectric and the Android resources. */
  stableClasspath: string[];
  compileClasspath: string[];
  /** The Gradle paths of the modules that it needs at run time. */
  moduleDependencies: string[];
  javaExecutable: string;
  javaVersion: number;
  /** Absent when the module does not depend on Compose UI at run time. */
  composeVersion?: string;
  android?: AndroidModel;
  /** Set only when it was requested and the Kotlin plugin exposes it. */
  compiler?: CompilerModel;
}

/** How Gradle runs the Kotlin compiler for a target. */
export interface CompilerModel {
  /** The compiler's own jars. */
  classpath: string[];
  /** All but the classpath, the plugins, the sources and the output. */
  arguments: string[];
  plugins: string[];
  libraries: string[];
  /** Where the classes are run from. Under Hilt that is its copy, in which only entry points differ. */
  outputDir: string;
  /** The Maven group of each annotation processor that KSP or kapt runs. One whose group is unknown is "". */
  processors: string[];
}

export interface AndroidModel {
  /** The API levels that this module and its JDK can run. */
  oldestApiLevel: number;
  newestApiLevel: number;
  /** It is above `newestApiLevel` if no level can run the module. */
  minSdk?: number;
  /** For previews that name none. */
  defaultApiLevel: number;
  /** The Robolectric SDK jars that Gradle has fetched, by API level. */
  sdkJars: Record<string, string>;
  /** The part of `stableClasspath` that is the same for most modules: Robolectric and Kotlin. */
  sandboxClasspath: string[];
  /** For a dynamic feature, the resource APK of its app. It is among `resources` too. */
  baseResources?: string;
  /** The folders whose previews edition 1 leaves out: those of screenshot tests, or a dynamic feature's own. */
  laterFolders?: string[];
  /** The resource APK, the assets and the manifest. */
  resources: string[];
}
