import { execa } from "execa";
import type { TestProject } from "./project.ts";
import { RUN_RENDERER } from "./sidecar.ts";

const GIVE_UP_MILLIS = 180_000;
const SUSPENDED = `
application.applicationDefaultJvmArgs += "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=127.0.0.1:0"`;

/** Runs the sidecar's Renderer.kt under the JDK's debugger, with one breakpoint such as `app.MainKt:12`. */
export async function debugRenderer(project: TestProject, args: string, breakpoint: string) {
  const script = ".composeproof/build.gradle.kts";
  project.write(script, project.read(script) + SUSPENDED);
  const run = project.gradle([...RUN_RENDERER, `--args=${args}`]);
  let debugging: Promise<string> | undefined;
  for await (const line of run.iterable()) {
    const port = /^Listening for transport dt_socket at address: (\d+)/.exec(line)?.[1];
    if (port) debugging ??= stopOnce(port, breakpoint);
  }
  const { all, exitCode } = await run;
  if (exitCode !== 0) throw new Error(all);
  return { output: all, stoppedAt: await debugging };
}

/** Gives the place where it stopped, or else all that the debugger said. Ending the debugger lets the program go on. */
async function stopOnce(port: string, breakpoint: string): Promise<string> {
  const connector = `com.sun.jdi.SocketAttach:hostname=127.0.0.1,port=${port}`;
  const jdb = execa("jdb", ["-connect", connector], { reject: false, timeout: GIVE_UP_MILLIS });
  const steps: [RegExp, string][] = [
    // It takes an exception that passes through native code for uncaught, and would stop there too.
    [/main\[1\]/, `ignore uncaught java.lang.Throwable\nstop at ${breakpoint}\ncont\n`],
    [/Breakpoint hit:[\s\S]*bci=\d+[\s\S]*\[1\]/, `clear ${breakpoint}\ncont\n`],
  ];
  let printed = "";
  jdb.stdout.on("data", (text) => {
    printed += text;
    if (steps[0]?.[0].test(printed)) jdb.stdin.write(steps.shift()?.[1]);
  });
  const { timedOut } = await jdb;
  return timedOut ? printed : (/"thread=[^"]*", (.*, line=\d+)/.exec(printed)?.[1] ?? printed);
}
