// A test project's gradlew. It runs the `gradle` on PATH, unless that would only export the same models again.
// Usage: node replaying-gradle.mjs STORE GRADLE_ARGUMENTS...
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Folders that a build writes or never reads. */
const NOT_INPUTS = ["build", "snapshots", ".gradle", ".kotlin", ".git", ".composeproof"];

const [store, ...args] = process.argv.slice(2);
const { COMPOSEPROOF_ANSWER_DIR: answerDir, _, OLDPWD, SHLVL, ...environment } = process.env;
const root = process.cwd();

function filesAt(path, skipped = []) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !skipped.includes(name));
  return names.sort().flatMap((name) => filesAt(join(path, name), skipped));
}

function sha256(data) {
  return createHash("sha256").update(data).digest("hex");
}

function hashOfFiles(files) {
  return sha256(JSON.stringify(files.map((path) => [path, sha256(readFileSync(path))])));
}

function hashOfInputs() {
  return sha256(JSON.stringify([args, Object.entries(environment).sort(), hashOfFiles(filesAt(root, NOT_INPUTS))]));
}

/** The models hold only while the files that they name are as that build left them. */
function hashOfOutputs(models) {
  const targets = models.flatMap((model) => model.targets);
  const paths = targets.flatMap(({ sources, classes, runtimeClasspath, compileClasspath, android }) =>
    [sources, classes, runtimeClasspath, compileClasspath, android?.resources ?? []].flat(),
  );
  return hashOfFiles([...new Set(paths)].filter((path) => path.startsWith(root)).flatMap((path) => filesAt(path)));
}

async function runGradle() {
  const gradle = spawn("gradle", args, { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => gradle.kill(signal));
  const [exitCode] = await once(gradle, "exit");
  return exitCode ?? 1;
}

function replay(entry) {
  if (!existsSync(entry)) return false;
  const { models, outputs } = JSON.parse(readFileSync(entry, "utf8"));
  if (outputs !== hashOfOutputs(models)) return false;
  for (const [index, model] of models.entries()) writeFileSync(join(answerDir, `${index}.json`), JSON.stringify(model));
  return true;
}

function save(entry) {
  const models = filesAt(answerDir).map((path) => JSON.parse(readFileSync(path, "utf8")));
  const unfinished = `${entry}.${process.pid}`;
  mkdirSync(store, { recursive: true });
  writeFileSync(unfinished, JSON.stringify({ models, outputs: hashOfOutputs(models) }));
  renameSync(unfinished, entry);
}

async function exportModels() {
  const inputs = hashOfInputs();
  const entry = join(store, `${inputs}.json`);
  if (replay(entry)) return 0;
  const exitCode = await runGradle();
  // After an edit during the build, nobody knows which version was compiled.
  if (exitCode === 0 && hashOfInputs() === inputs) save(entry);
  return exitCode;
}

const exportsModels = answerDir && args.some((arg) => arg.endsWith("composeproofExportModel"));
process.exitCode = await (exportsModels && !args.includes("--rerun-tasks") ? exportModels() : runGradle());
