import { availableParallelism } from "node:os";
import { asset } from "../../lib/assets.ts";
import type { Platform, TargetModel } from "../../schema/wire/model.ts";
import { isInGradleCache } from "./jar-copies.ts";

export interface JvmLaunch {
  javaExecutable: string;
  workingDir: string;
  /** The jar of a Java agent. */
  agent: string | undefined;
  /** JVM options. The user's come last, so that they override ours. */
  options: string[];
  classpath: string[];
  mainClass: string;
}

const NEWEST_TESTED_JDK = 25;

const COMMON_ARGS = [
  "-Djava.awt.headless=true",
  "-Dapple.awt.UIElement=true",
  "-Dfile.encoding=UTF-8",
  "-Duser.language=en",
  "-Duser.country=US",
  "-Duser.timezone=UTC",
  // Sends a `delay` on any dispatcher to our main dispatcher, and so into virtual time.
  "-Dkotlinx.coroutines.main.delay=true",
  "--enable-native-access=ALL-UNNAMED",
];

export const OPENED_FOR_ROBOLECTRIC = [
  ...["lang", "lang.reflect", "util", "io", "net", "nio", "security", "text"].map((name) => `java.base/java.${name}`),
  "java.base/jdk.internal.access",
  "java.desktop/java.awt.font",
];

/** How much room a JVM has for classes from its start. */
interface ClassRoom {
  /** Outgrowing it costs a full garbage collection. Only that unloads the classes of earlier previews. */
  metaspaceMegabytes: number;
  symbolBuckets: number;
}

const ROOM_FOR_MANY: ClassRoom = { metaspaceMegabytes: 256, symbolBuckets: 2 ** 20 };

const CLASS_ROOM: Record<Platform | "compiler", ClassRoom> = {
  desktop: { metaspaceMegabytes: 38, symbolBuckets: 2 ** 17 },
  android: ROOM_FOR_MANY,
  compiler: ROOM_FOR_MANY,
};

const PLATFORM_ARGS: Record<Platform, string[]> = {
  desktop: ["-Xmx1g", "-Xmn24m"],
  android: [
    "-Xmx2g",
    "-Xmn128m",
    ...OPENED_FOR_ROBOLECTRIC.map((name) => `--add-opens=${name}=ALL-UNNAMED`),
    // The fast loader would take Android's main dispatcher without looking for ours.
    "-Dkotlinx.coroutines.fast.service.loader=false",
  ],
};

/**
 * A `flat` JVM has the target's whole classpath. Any other starts with only the libraries that it never has to reload.
 */
export function rendererLaunch(target: TargetModel, workingDir: string, extraArgs: string[], flat: boolean): JvmLaunch {
  const kept = new Set(target.android?.sandboxClasspath ?? target.stableClasspath);
  const own = target.runtimeClasspath.filter((path) => flat || kept.has(path));
  // Robolectric's configuration names Android classes, so some SDK must be there outside its sandbox too.
  const framework = target.android?.sdkJars[target.android.defaultApiLevel] ?? [];
  // A debugged JVM takes the agent from the classpath.
  const agent = asset("renderer-agent.jar");
  const tuning = [...tuningArgs(target, target.platform), ...compilerThreadArgs(extraArgs)];
  return {
    javaExecutable: target.javaExecutable,
    workingDir,
    agent,
    options: [...COMMON_ARGS, ...PLATFORM_ARGS[target.platform], ...tuning, ...extraArgs],
    classpath: [asset(`renderer-${target.platform}.jar`), agent, own, framework].flat(),
    mainClass: `dev.composeproof.${target.platform}.MainKt`,
  };
}

/** JVM flags that favour a fast start for a process that loads many classes. */
export function tuningArgs({ javaVersion }: TargetModel, kind: keyof typeof CLASS_ROOM): string[] {
  const { metaspaceMegabytes, symbolBuckets } = CLASS_ROOM[kind];
  return [
    // The JVM is too short-lived for the optimising compiler or a concurrent collector to pay off.
    "-XX:TieredStopAtLevel=1",
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    // Most code runs only a few times for each image, so low thresholds let another core compile it early.
    "-XX:Tier3InvocationThreshold=50",
    "-XX:Tier3MinInvocationThreshold=25",
    "-XX:Tier0InvokeNotifyFreqLog=5",
    // The compiler shares the cores with the rest of a run. Its default of 35 slows a short run, and 6 a long one.
    "-XX:C1MaxInlineSize=15",
    // What outlives one collection mostly stays, so copying it again and again would be wasted.
    "-XX:MaxTenuringThreshold=1",
    "-XX:ReservedCodeCacheSize=240m",
    `-XX:MetaspaceSize=${metaspaceMegabytes}m`,
    ...(process.platform === "linux" ? ["-XX:+UseTransparentHugePages"] : []),
    // Checking the bytecode takes a third of the time to load a class, and the user's are loaded for every preview.
    // The JDK calls this flag deprecated, so it is passed only to versions that are known to take it.
    ...(javaVersion <= NEWEST_TESTED_JDK ? ["-XX:-PrintWarnings", "-Xverify:none"] : []),
    // JDK 17 grows its symbol table too late for Android's classes, which costs a second. Later ones lack the flag.
    ...(javaVersion === 17 ? ["-XX:+UnlockExperimentalVMOptions", `-XX:SymbolTableSize=${symbolBuckets}`] : []),
  ];
}

/**
 * With two cores, a second compiler thread only takes turns with the one that renders. A JVM with the optimising
 * compiler refuses to start with one thread, so the count is left alone if the user's options touch the compilers.
 */
export function compilerThreadArgs(extraArgs: string[], cores = availableParallelism()): string[] {
  const touchesCompilers = extraArgs.some((arg) => /^(-XX:.*(Tiered|Compil|Flags|OptionsFile)|@)/.test(arg));
  return cores <= 2 && !touchesCompilers ? ["-XX:CICompilerCount=1"] : [];
}

export function userClasspath({ runtimeClasspath, stableClasspath }: TargetModel): string[] {
  const stable = new Set(stableClasspath);
  return runtimeClasspath.filter((path) => !stable.has(path));
}

/** The part of the user's classpath that the project builds or keeps itself, and that may thus change with an edit. */
export function ownClasspath(target: TargetModel): string[] {
  return userClasspath(target).filter((path) => !isInGradleCache(path));
}

/** What an Android worker loads again when it changes to another module. */
export function moduleClasspath({ runtimeClasspath, stableClasspath, android }: TargetModel): string[] {
  const stable = new Set(stableClasspath);
  const inSandbox = new Set(android?.sandboxClasspath);
  return runtimeClasspath.filter((path) => stable.has(path) && !inSandbox.has(path));
}
