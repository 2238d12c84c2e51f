import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { strFromU8, unzipSync } from "fflate";
import { argumentFile, commandLine } from "../../../../src/runtime/workers/command-line.ts";
import { folderWith } from "../../support/folders.ts";

test.each([
  ["-Xmx1g", '"-Xmx1g"'],
  ["", '""'],
  ["/My App/a.jar:/b.jar", '"/My App/a.jar:/b.jar"'],
  ["C:\\new\\temp\\", String.raw`"C:\\new\\temp\\"`],
  ['-Dname="x"', String.raw`"-Dname=\"x\""`],
  ["#it's", '"#it\'s"'],
  ["a\r\nb", String.raw`"a\r\nb"`],
  ["$&画", '"$&画"'],
])("%j is written as %s, on a line of its own", (argument, line) => {
  expect(argumentFile([argument, "Main"])).toBe(`${line}\n"Main"\n`);
});

test("on Windows, no path with other letters than ASCII's reaches the JVM's arguments", () => {
  const scratch = folderWith({ "Jörg 画 #1/agent.jar": "the agent" });
  const classes = join(scratch, "Jörg 画 #1");
  const agent = join(classes, "agent.jar");
  const classpath = [classes, agent];
  const launch = { javaExecutable: "java", workingDir: classes, agent, options: [], classpath, mainClass: "Main" };

  const args = commandLine(launch, scratch, "win32");
  expect(args.join(" ")).toMatch(/^[ -~]+$/);
  expect(readFileSync(args.find((arg) => arg.startsWith("-javaagent:"))?.slice(11) ?? "", "utf8")).toBe("the agent");
  const manifest = strFromU8(unzipSync(readFileSync(args[args.indexOf("-classpath") + 1]))["META-INF/MANIFEST.MF"]);
  const urls = /Class-Path: (.*)/.exec(manifest.replaceAll("\r\n ", ""))?.[1].split(" ");
  expect(urls?.map((url) => fileURLToPath(url))).toEqual([`${classes}/`, agent]);
  expect(commandLine(launch, scratch, "linux")).toEqual([`@${join(scratch, "arguments.txt")}`]);
});
