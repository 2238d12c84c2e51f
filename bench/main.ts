// npm run bench -- [--rounds N] [--dir FOLDER] [--baseline CLI] [PART...]
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ensureAndroidSdk } from "../toolchain/android-sdk.ts";
import { GRADLE_8 } from "../toolchain/gradle/distribution.ts";
import { useJdk17 } from "../toolchain/jdk.ts";
import { putGradleOnPath } from "../toolchain/tools.ts";
import { editAgainst, verifyAgainst } from "./against-baseline.ts";
import { contextIndex, fiftyModules, listMany, scale, tenModules } from "./against-ourselves.ts";
import { editLoop, manyEdits, verifyAfterEdit, verifyAll } from "./against-peers.ts";
import { type Bench, type Row, table } from "./row.ts";
import { tokens } from "./tokens.ts";

type Parts = Record<string, (bench: Bench) => Promise<Row[]>>;

const PARTS: Parts = {
  "verify-desktop": (bench) => verifyAll(bench, "desktop"),
  "verify-android": (bench) => verifyAll(bench, "android"),
  "verify-app": (bench) => verifyAll(bench, "app"),
  "edit-app": (bench) => editLoop(bench, "app"),
  "edit-desktop": (bench) => editLoop(bench, "desktop"),
  "edit-android": (bench) => editLoop(bench, "android"),
  "reach-desktop": (bench) => verifyAfterEdit(bench, "desktop"),
  "reach-android": (bench) => verifyAfterEdit(bench, "android"),
  list: listMany,
  "scale-desktop": (bench) => scale(bench, "desktop"),
  "scale-android": (bench) => scale(bench, "android"),
  "modules-desktop": (bench) => tenModules(bench, "desktop"),
  "modules-android": (bench) => tenModules(bench, "android"),
  "fifty-modules-desktop": (bench) => fiftyModules(bench, "desktop"),
  "fifty-modules-android": (bench) => fiftyModules(bench, "android"),
  "many-edits-desktop": (bench) => manyEdits(bench, "desktop"),
  "many-edits-android": (bench) => manyEdits(bench, "android"),
  context: contextIndex,
  tokens,
};

/** With `--baseline`, the other side is that build of ComposeProof. */
function partsAgainst(cli: string): Parts {
  return {
    "verify-desktop": (bench) => verifyAgainst(cli, bench, "desktop"),
    "verify-android": (bench) => verifyAgainst(cli, bench, "android"),
    "verify-app": (bench) => verifyAgainst(cli, bench, "app"),
    "edit-desktop": (bench) => editAgainst(cli, bench, "desktop"),
    "edit-android": (bench) => editAgainst(cli, bench, "android"),
  };
}

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "3" }, dir: { type: "string" }, baseline: { type: "string" } },
  allowPositionals: true,
});
const parts = values.baseline ? partsAgainst(resolve(values.baseline)) : PARTS;
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((name) => !(name in parts))) {
  console.error(`Usage: npm run bench -- [--rounds N] [--dir FOLDER] [--baseline CLI] [PART...]`);
  console.error(`The parts are ${Object.keys(parts).join(", ")}.`);
  process.exit(64);
}

useJdk17();
await putGradleOnPath(GRADLE_8);
// Node reads this file as it starts, which would triple `node -e 0` and flatter every ratio to it.
delete process.env.NODE_EXTRA_CA_CERTS;
await ensureAndroidSdk();
const workDir = values.dir ? resolve(values.dir) : mkdtempSync(join(tmpdir(), "composeproof-bench-"));
mkdirSync(workDir, { recursive: true });

// An earlier run made the same edits, and its images must not be reused.
process.env.COMPOSEPROOF_CACHE_DIR = join(workDir, "cache");
rmSync(process.env.COMPOSEPROOF_CACHE_DIR, { recursive: true, force: true });

const rows: Row[] = [];
try {
  for (const [name, part] of Object.entries(parts)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    console.error(name);
    rows.push(...(await part({ workDir, rounds })));
  }
} finally {
  const machine = `${availableParallelism()} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 1024 ** 3)} GB`;
  console.log(`${table(rows)}\n\n${machine}, Node ${process.version}`);
  if (!values.dir) rmSync(workDir, { recursive: true, force: true });
}
