// The whole product as a Windows user has it, under Wine: the package, Node, a JDK and Gradle.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, cpSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { fontFolder } from "../../../src/runtime/fonts/font-folder.ts";
import { findOnPath } from "../../../src/runtime/gradle/gradle-command.ts";
import { gradleUserHome } from "../../../toolchain/gradle/distribution.ts";
import {
  DRIVE_C,
  ensureWine,
  WINDOWS_JDK,
  WINDOWS_NODE,
  WINE_ENV,
  windowsPath,
} from "../../../toolchain/hosts/wine.ts";
import { findJdk } from "../../../toolchain/jdk.ts";
import { REPOSITORY } from "../support/project.ts";
import { until } from "../support/sidecar.ts";

/** The ANSI code page has these letters. */
const USER = "users/Jörg Müller";
/** It lacks these. */
const OTHER_SCRIPTS = `${USER}/Загрузки 下载`;
const PACKAGE = `${OTHER_SCRIPTS}/composeproof`;
const TEMP = `${OTHER_SCRIPTS}/Temp`;
const GRADLE_HOME = `${OTHER_SCRIPTS}/.gradle`;

const GRADLE_PROPERTIES = [
  // Wine lacks the call that Gradle watches files with.
  "org.gradle.vfs.watch=false",
  "kotlin.compiler.execution.strategy=in-process",
  "org.gradle.jvmargs=-Xmx2g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
];

export const PROJECT = join(DRIVE_C, OTHER_SCRIPTS, "Café app");

function onC(path: string): string {
  return `C:\\${path.replaceAll("/", "\\")}`;
}

export async function layOut(): Promise<void> {
  await ensureWine();
  for (const folder of [USER, "gradle", "gradle-cache"])
    rmSync(join(DRIVE_C, folder), { recursive: true, force: true });
  for (const folder of [TEMP, GRADLE_HOME, "gradle-cache/modules-2"])
    mkdirSync(join(DRIVE_C, folder), { recursive: true });
  cpSync(join(REPOSITORY, "dist"), join(DRIVE_C, PACKAGE, "dist"), { recursive: true });
  cpSync(join(findOnPath(["gradle"]) ?? "", "../.."), join(DRIVE_C, "gradle"), { recursive: true, dereference: true });
  writeFileSync(join(DRIVE_C, GRADLE_HOME, "gradle.properties"), GRADLE_PROPERTIES.join("\n"));
  for (const name of ["TEMP", "TMP"]) {
    const setting = ["reg", "add", "HKCU\\Environment", "/f", "/v", name, "/d", onC(TEMP)];
    await execa("wine", setting, { env: WINE_ENV, stdio: "ignore" });
  }
  // What Linux's Gradle has downloaded, as a read-only cache.
  const downloads = join(gradleUserHome(), "caches/modules-2");
  const parts = readdirSync(downloads).filter((name) => /^(files|metadata)-/.test(name));
  await execa("cp", ["-r", "--link", ...parts, join(DRIVE_C, "gradle-cache/modules-2")], { cwd: downloads });
  // The Windows JDK trusts what this machine's does.
  const trusted = "lib/security/cacerts";
  rmSync(join(WINDOWS_JDK, trusted));
  writeFileSync(join(WINDOWS_JDK, trusted), readFileSync(join(findJdk(17) ?? "", trusted)));
}

let started = 0;

/** Windows's Node cannot open a Unix pipe, so what a program prints goes to files. */
export function startOnWindows(program: string, args: string[]) {
  const env = {
    ...WINE_ENV,
    PATH: process.env.PATH,
    HOME: process.env.HOME,
    WINEPATH: [windowsPath(join(WINDOWS_NODE, "..")), onC("gradle/bin")].join(";"),
    JAVA_HOME: windowsPath(WINDOWS_JDK),
    GRADLE_USER_HOME: onC(GRADLE_HOME),
    GRADLE_RO_DEP_CACHE: onC("gradle-cache"),
    COMPOSEPROOF_FONTS_DIR: windowsPath(fontFolder(process.env)),
    COMPOSEPROOF_CACHE_DIR: onC(`${OTHER_SCRIPTS}/cache`),
  };
  const [outFile, errorFile] = ["out", "errors"].map((name) => join(DRIVE_C, USER, `${started++}-${name}.txt`));
  const files = [outFile, errorFile].map((path) => openSync(path, "w"));
  const child = spawn("wine", [program, ...args], { cwd: PROJECT, env, stdio: ["ignore", ...files] });
  files.forEach(closeSync);
  const stderr = () => readFileSync(errorFile, "utf8");
  const waitUntil = async (isSo: () => boolean) => {
    await until(() => isSo() || child.exitCode !== null);
    if (!isSo()) throw new Error(`It ended with ${child.exitCode}:\n${stderr()}`);
  };
  return {
    child,
    waitUntil,
    exitCode: once(child, "exit").then(([code]) => code),
    stdout: () => readFileSync(outFile, "utf8"),
    stderr,
  };
}

export function startCli(...args: string[]) {
  return startOnWindows(WINDOWS_NODE, [onC(`${PACKAGE}/dist/engine/cli.mjs`), ...args]);
}

export async function cliJson(...args: string[]) {
  const run = startCli(...args, "--json", "--verbose");
  const exitCode = await run.exitCode;
  if (!run.stdout()) throw new Error(`It printed no result, and ended with ${exitCode}:\n${run.stderr()}`);
  return { ...JSON.parse(run.stdout()), exitCode, log: run.stderr() };
}

/** Ends every program of this Wine prefix, and no other. */
export async function shutDown(): Promise<void> {
  await execa("wineserver", ["--kill"], { env: WINE_ENV, reject: false });
}
