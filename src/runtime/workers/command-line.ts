import { copyFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import { canPassToJava } from "../../lib/windows-paths.ts";
import type { JvmLaunch } from "./jvm.ts";

/** A manifest's lines have at most 72 bytes, and each that continues another starts with a space. */
const MANIFEST_LINE = /.{1,70}/g;

/** The arguments for `java`. A real classpath is longer than Windows lets a command line be, so it is in a file. */
export function commandLine(launch: JvmLaunch, scratchDir: string, platform = process.platform): string[] {
  const args = jvmArguments(launch, scratchDir);
  if (!args.every((arg) => canPassToJava(arg, platform)))
    return jvmArguments(withAsciiPaths(launch, scratchDir), scratchDir);
  const file = join(scratchDir, "arguments.txt");
  writeFileSync(file, argumentFile(args));
  return [`@${file}`];
}

export function argumentFile(args: string[]): string {
  const escaped = args.map((arg) => arg.replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r"));
  return escaped.map((arg) => `"${arg}"\n`).join("");
}

function jvmArguments({ agent, options, classpath, mainClass }: JvmLaunch, scratchDir: string): string[] {
  return [
    // A worker is killed rather than asked to end, so it cannot clean up after itself.
    `-Djava.io.tmpdir=${scratchDir}`,
    `-XX:ErrorFile=${join(scratchDir, "crash-%p.log")}`,
    // The JDK's own classes call the agent, so it is on the boot class path.
    ...(agent ? [`-Xbootclasspath/a:${agent}`, `-javaagent:${agent}`] : []),
    ...options,
    "-classpath",
    classpath.join(delimiter),
    mainClass,
  ];
}

/** See `windows-paths.ts`. The classpath goes into a jar's manifest, whose URLs can spell any script. */
function withAsciiPaths(launch: JvmLaunch, scratchDir: string): JvmLaunch {
  const urls = launch.classpath.map((path) => pathToFileURL(isFolder(path) ? path + sep : path).href);
  const lines = `Class-Path: ${urls.join(" ")}`.match(MANIFEST_LINE) ?? [];
  const manifest = `Manifest-Version: 1.0\r\n${lines.join("\r\n ")}\r\n`;
  const classpathJar = join(scratchDir, "classpath.jar");
  writeFileSync(classpathJar, zipSync({ "META-INF/MANIFEST.MF": strToU8(manifest) }));

  if (!launch.agent) return { ...launch, classpath: [classpathJar] };
  const agent = join(scratchDir, "agent.jar");
  copyFileSync(launch.agent, agent);
  return { ...launch, agent, classpath: [classpathJar] };
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}
