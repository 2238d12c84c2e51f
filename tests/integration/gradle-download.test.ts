// How our scripts come by their Gradle: the real wrapper, against a server that plays Gradle's site and Google's.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, jest, test } from "@jest/globals";
import { execa } from "execa";
import { findJava, findOnPath } from "../../src/runtime/gradle/gradle-command.ts";
import { type Distribution, readDistribution } from "../../toolchain/gradle/distribution.ts";
import { ensureGradle } from "../../toolchain/gradle/ensure.ts";
import { folderWith } from "../unit/support/folders.ts";

const LAUNCHER = "gradle-1.2/lib/gradle-launcher-1.2.jar";
/** All that the wrapper's script needs on PATH. */
const COMMANDS = ["sh", "uname", "xargs", "sed", "tr", "echo", "mkdir", "java"];
const MICROMAMBA = `#!/bin/sh
while [ "$1" != --prefix ]; do shift; done
[ "$3" = gradle==1.2 ] || exit 1
mkdir -p "$2/share/gradle-1.2/lib" "$2/share/gradle-1.2/init.d"
echo > "$2/share/${LAUNCHER}"`;

const served = new Map<string, Buffer>();
const requested: string[] = [];
const server = createServer(({ url = "" }, response) => {
  requested.push(url);
  response.writeHead(served.has(url) ? 200 : 404).end(served.get(url));
});
const address = (path: string): string => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
const original = { ...process.env };
let zip: Buffer;
let home: string;

beforeAll(async () => {
  const cwd = folderWith({ [LAUNCHER]: "", "gradle-1.2/bin/gradle": "" });
  await execa("jar", ["cfM", "gradle.zip", "gradle-1.2"], { cwd });
  zip = readFileSync(join(cwd, "gradle.zip"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  jest.spyOn(console, "error").mockImplementation(() => {});
});
afterAll(() => void server.close());

beforeEach(() => {
  served.clear();
  requested.length = 0;
  home = folderWith({ "bin/.keep": "" });
  for (const name of COMMANDS) symlinkSync(findOnPath([name]) ?? findJava(), join(home, "bin", name));
  Object.assign(process.env, { GRADLE_USER_HOME: home, PATH: join(home, "bin") });
});
afterEach(() => {
  delete process.env.GRADLE_USER_HOME;
  Object.assign(process.env, original);
});

function pinned(): Distribution {
  const checksum = createHash("sha256").update(zip).digest("hex");
  const properties = join(home, "wrapper.properties");
  writeFileSync(properties, `distributionUrl=${address("/gradle-1.2-bin.zip")}\ndistributionSha256Sum=${checksum}\n`);
  return readDistribution(properties);
}

const ensure = () => ensureGradle(pinned(), address("/google/"));
const addMicromamba = () => writeFileSync(join(home, "bin/micromamba"), MICROMAMBA, { mode: 0o755 });

test("the wrapper downloads it once, and it gets no mirror", async () => {
  served.set("/gradle-1.2-bin.zip", zip);
  const gradle = await ensure();
  expect(existsSync(join(gradle, "..", LAUNCHER))).toBe(true);
  expect(existsSync(join(gradle, "init.d/mirror.gradle"))).toBe(false);
  expect([await ensure(), requested]).toEqual([gradle, ["/gradle-1.2-bin.zip"]]);
});

test("a download with another checksum is refused, though conda-forge is at hand", async () => {
  addMicromamba();
  served.set("/gradle-1.2-bin.zip", Buffer.concat([zip, Buffer.of(0)]));
  await expect(ensure()).rejects.toThrow("Verification of Gradle distribution failed");
});

test("with no download and no micromamba, the error gives the cause and both ways out", async () => {
  await expect(ensure()).rejects.toThrow(/cannot download .*404.*\n.*proxy.*\n.*micromamba on PATH/);
});

test.each([
  { reachesGoogle: true, hasMirror: false },
  { reachesGoogle: false, hasMirror: true },
])("conda-forge's is installed once; reaches Google: $reachesGoogle", async ({ reachesGoogle, hasMirror }) => {
  addMicromamba();
  if (reachesGoogle) served.set("/google/master-index.xml", Buffer.of());
  const gradle = await ensure();
  expect(existsSync(join(gradle, "..", LAUNCHER))).toBe(true);
  expect(existsSync(join(gradle, "init.d/mirror.gradle"))).toBe(hasMirror);
  expect([await ensure(), requested.length]).toEqual([gradle, 2]);
});
