// How the plugin comes by Node in a strict build. plugin.test.ts has the plain case, with previews.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeAll, describe, expect, test } from "@jest/globals";
import { execa } from "execa";
import packageJson from "../../package.json" with { type: "json" };
import { GRADLE_8, gradleUserHome, OWN_GRADLE } from "../../toolchain/gradle/distribution.ts";
import { ensureGradle } from "../../toolchain/gradle/ensure.ts";
import { folderWith } from "../unit/support/folders.ts";
import { NO_NODE, NodeMirror } from "./support/node-mirror.ts";
import { CLI, REPOSITORY } from "./support/project.ts";

const repository = folderWith();
/** The task is skipped, so that these builds need no Compose. The audit then fails, and shows that it had a Node. */
const AUDIT_RAN = /Gradle skipped its composeproofVerify/;
const GOLDENS = join(REPOSITORY, "test-projects/modules/design/tokens/src/test/snapshots/desktop");
const GOLDEN = readdirSync(GOLDENS).find((name) => name.endsWith(".png")) ?? "";
const MODULE = `plugins { id "dev.composeproof" version "${packageJson.version}" }
tasks.named("composeproofVerify") { enabled = false }`;
const PROJECT = {
  "settings.gradle": `pluginManagement.repositories.maven { url = "${pathToFileURL(repository)}" }
dependencyResolutionManagement.repositoriesMode = RepositoriesMode.FAIL_ON_PROJECT_REPOS
include "a", "b"`,
  "gradle.properties": "org.gradle.unsafe.isolated-projects=true",
  "gradle/verification-metadata.xml": `<verification-metadata><configuration>
<verify-metadata>true</verify-metadata><verify-signatures>false</verify-signatures>
<trusted-artifacts><trust group="dev.composeproof"/></trusted-artifacts>
</configuration></verification-metadata>`,
  "a/build.gradle": MODULE,
  [`a/src/test/snapshots/desktop/${GOLDEN}`]: readFileSync(join(GOLDENS, GOLDEN)),
  "b/build.gradle": MODULE,
};

beforeAll(() => execa(process.execPath, [CLI, "plugin", "install", "--to", repository]));

describe.each([GRADLE_8, OWN_GRADLE])("on Gradle $version", (distribution) => {
  const mirror = new NodeMirror();
  const cwd = folderWith(PROJECT);
  const fetched = () => mirror.executableIn(gradleUserHome());
  const from = (name: string) => [`-Pcomposeproof.nodeMirror=${mirror.url(name)}`, mirror.pin];

  async function gradle(args: string[], options: { cwd?: string; env?: Record<string, string> } = {}) {
    const command = join(await ensureGradle(distribution), "bin/gradle");
    return (await execa(command, args, { cwd, env: NO_NODE, reject: false, all: true, ...options })).all;
  }
  const verify = (args: string[], options?: Parameters<typeof gradle>[1]) =>
    gradle(["composeproofVerify", ...args], options);

  afterEach(() => {
    rmSync(dirname(fetched()), { recursive: true, force: true });
    mirror.served = mirror.archive;
    mirror.downloads.length = 0;
  });

  test("nothing is fetched for another task, a dry run or a machine that has Node", async () => {
    expect(await gradle(["tasks", ...from("unused")])).toContain("BUILD SUCCESSFUL");
    expect(await verify(["--dry-run", ...from("unused")])).toContain("BUILD SUCCESSFUL");
    // This also shows that the dry run's configuration, which has no audit, is not reused.
    expect(await verify(from("unused"), { env: {} })).toMatch(AUDIT_RAN);
    expect(mirror.downloads).toEqual([]);
  });

  test("a reused configuration notices a damaged copy, which Gradle's cache restores", async () => {
    const log = await verify(from("damage"));
    expect([log, log.match(/and fetches/g)?.length]).toEqual([expect.stringMatching(AUDIT_RAN), 1]);
    const original = readFileSync(fetched(), "utf8");
    for (const _ of ["at once", "after a reuse"]) {
      writeFileSync(fetched(), original.slice(0, 20));
      expect(await verify(from("damage"))).toMatch(AUDIT_RAN);
      expect(readFileSync(fetched(), "utf8")).toBe(original);
      await verify(from("damage"));
      expect(await verify(from("damage"))).toContain("Reusing configuration cache");
    }
    expect(mirror.downloads).toHaveLength(1);
  });

  test("other bytes than the pinned ones are refused, and not kept", async () => {
    const [url = ""] = from("altered");
    expect(await verify([url])).toMatch(/refused the Node\.js from http.*its SHA-256 is.*nodeMirror/);
    mirror.served = Buffer.from("Please sign in");
    expect(await verify(from("altered"))).toContain("refused the Node.js");
    expect(existsSync(fetched())).toBe(false);
    mirror.served = mirror.archive;
    expect(await verify(from("altered"))).toMatch(AUDIT_RAN);
  });

  test("a mirror that lacks it is named, and asked again", async () => {
    mirror.served = undefined;
    expect(await verify(from("empty"))).toContain(`It could not fetch ${mirror.url("empty")}${mirror.path}.`);
    mirror.served = mirror.archive;
    expect(await verify(from("empty"))).toMatch(AUDIT_RAN);
  });

  test("a folder serves as a mirror offline, and keeps a file that is refused", async () => {
    const folder = folderWith({ [mirror.path]: mirror.archive });
    const offline = ["--offline", `-Pcomposeproof.nodeMirror=${pathToFileURL(folder)}`];
    expect(await verify(offline)).toContain("refused the Node.js");
    expect(await verify([...offline, mirror.pin])).toMatch(AUDIT_RAN);
  });

  test("Gradle's proxy is used", async () => {
    const proxy = ["-Dhttp.proxyHost=127.0.0.1", `-Dhttp.proxyPort=${mirror.port}`, "-Dhttp.nonProxyHosts="];
    expect(await verify([...from("proxied"), ...proxy])).toMatch(AUDIT_RAN);
    expect(mirror.downloads).toEqual([`${mirror.url("proxied")}${mirror.path}`]);
  });

  test("two builds may fetch at once", async () => {
    const logs = await Promise.all([cwd, folderWith(PROJECT)].map((cwd) => verify(from("race"), { cwd })));
    for (const log of logs) expect(log).toMatch(AUDIT_RAN);
  });
});
