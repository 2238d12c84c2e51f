import { spawn } from "node:child_process";
import { dirname } from "node:path";
import { createInterface } from "node:readline";
import { ExitCode, RunError } from "../../src/lib/errors.ts";
import type { Address } from "../../src/runtime/daemon/protocol.ts";

const STOP_TIMEOUT_MILLIS = 5000;
const NODE_HINT = "It needs Node.js 20.19 or newer: check the composeproof.nodePath setting. The log may say more.";

export interface EngineProcess {
  /** Rejects if the process does not start. */
  address: Promise<Address>;
  /** Ends the process and all its JVMs. */
  stop(): Promise<void>;
}

/** The engine's process also ends when the editor dies, since that closes its stdin. */
export function startEngine(node: string, script: string, log: (line: string) => void): EngineProcess {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  // Windows looks for a program in the working folder first, so that folder must not be the workspace.
  const child = spawn(node, [script], { cwd: dirname(script), env, windowsHide: true });
  const ended = new Promise<string>((resolve) => {
    child.on("error", ({ message }) => resolve(message));
    child.on("exit", (code, signal) => resolve(`it ended with ${signal ?? `exit code ${code}`}`));
  });
  child.stdin.on("error", () => {});
  createInterface({ input: child.stderr }).on("line", log);

  const address = new Promise<Address>((resolve, reject) => {
    createInterface({ input: child.stdout }).on("line", (line) => {
      const found = addressIn(line);
      if (found) resolve(found);
      else log(line);
    });
    void ended.then((reason) => {
      reject(new RunError(ExitCode.environment, `The engine did not start with ${node}: ${reason}.`, NODE_HINT));
    });
  });

  return {
    address,
    async stop() {
      child.stdin.end();
      const timer = setTimeout(() => child.kill("SIGKILL"), STOP_TIMEOUT_MILLIS);
      await ended;
      clearTimeout(timer);
    },
  };
}

/** Undefined for any other line. A version manager's shim may print some before Node starts. */
function addressIn(line: string): Address | undefined {
  try {
    const { socket, token }: Partial<Address> = JSON.parse(line);
    return socket && token ? { socket, token } : undefined;
  } catch {
    return undefined;
  }
}
