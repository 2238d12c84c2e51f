import { join } from "node:path";
import { execa } from "execa";

/** COMPOSEPROOF_CLI names the cli.mjs of another build, to see how that one does. */
export const CLI_UNDER_TEST = process.env.COMPOSEPROOF_CLI ?? join(import.meta.dirname, "../../../dist/engine/cli.mjs");

/** Node would read that file at every start, which triples it. */
export const QUICK_START = { NODE_EXTRA_CA_CERTS: undefined };

export function runCli(cwd: string, args: string[], env: Record<string, string> = {}) {
  return execa(process.execPath, [CLI_UNDER_TEST, ...args], {
    cwd,
    env: { ...QUICK_START, ...env },
    stdin: "ignore",
    reject: false,
  });
}
