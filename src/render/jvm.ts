import { delimiter, join } from "node:path";
import { asset } from "../shared/assets.ts";
import type { TargetModel } from "../wire/model.ts";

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
  "-Xmx1g",
  "-Djava.awt.headless=true",
  "-Dapple.awt.UIElement=true",
  "-Dfile.encoding=UTF-8",
  "-Duser.language=en",
  "-Duser.country=US",
  "-Duser.timezone=UTC",
  "--enable-native-access=ALL-UNNAMED",
];

export function jvmArguments({ target, extraArgs }: JvmLaunch, scratchDir: string): string[] {
  const classpath = [asset(`renderer-${target.platform}.jar`), ...target.runtimeClasspath];
  return [
    ...COMMON_ARGS,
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
