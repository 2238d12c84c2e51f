import { delimiter, join } from "node:path";
import { asset } from "../shared/assets.ts";
import type { Platform, TargetModel } from "../wire/model.ts";

export interface JvmLaunch {
  target: TargetModel;
  workingDir: string;
  /** The user's own, which come last and so win. */
  extraArgs: string[];
}

const COMMON_ARGS = [
  // A worker lives for seconds, too short for the optimising compiler or a concurrent collector to pay off.
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-XX:-UsePerfData",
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

const OPENED_FOR_ROBOLECTRIC = [
  ...["lang", "lang.reflect", "util", "io", "net", "nio", "security", "text"].map((name) => `java.base/java.${name}`),
  "java.base/jdk.internal.access",
  "java.desktop/java.awt.font",
];

const PLATFORM_ARGS: Record<Platform, string[]> = {
  desktop: ["-Xmx1g"],
  android: [
    "-Xmx2g",
    ...OPENED_FOR_ROBOLECTRIC.map((name) => `--add-opens=${name}=ALL-UNNAMED`),
    // The fast loader would take Android's main dispatcher without looking for ours.
    "-Dkotlinx.coroutines.fast.service.loader=false",
  ],
};

export function jvmArguments({ target, extraArgs }: JvmLaunch, scratchDir: string): string[] {
  // Robolectric's configuration names Android classes, so some SDK must be there outside its sandbox too.
  const framework = target.android?.sdkJars[target.android.defaultApiLevel] ?? [];
  const classpath = [asset(`renderer-${target.platform}.jar`), target.runtimeClasspath, framework].flat();
  return [
    ...COMMON_ARGS,
    ...PLATFORM_ARGS[target.platform],
    // A worker is killed rather than asked to end, so it cannot clean up after itself.
    `-Djava.io.tmpdir=${scratchDir}`,
    `-XX:ErrorFile=${join(scratchDir, "crash-%p.log")}`,
    ...extraArgs,
    "-classpath",
    classpath.join(delimiter),
    `dev.composeproof.${target.platform}.MainKt`,
  ];
}

/** The text of a `java @file`. A real classpath is longer than Windows lets a command line be. */
export function argumentFile(args: string[]): string {
  const escaped = args.map((arg) => arg.replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r"));
  return escaped.map((arg) => `"${arg}"\n`).join("");
}
