import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { execa, type ResultPromise } from "execa";
import { findOnPath } from "../../src/runtime/gradle/gradle-command.ts";
import { TestProject } from "./support/project.ts";

const NGINX = findOnPath(["nginx"]) ?? ["/usr/sbin/nginx"].find(existsSync);
const TASKS = ["Verify", "Report", "Render", "List"].map((name) => `composeproof${name}`);

function nginxConfiguration(port: number): string {
  const temporaryPaths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((it) => `${it}_temp_path tmp;`);
  return `daemon off; master_process off; pid nginx.pid; error_log error.log; events {}
    http {
      access_log off; ${temporaryPaths.join(" ")}
      server { listen 127.0.0.1:${port}; root entries; dav_methods PUT; client_max_body_size 100m; }
    }`;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function filesUnder(folder: string) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return paths.map((path) => [path.slice(folder.length), readFileSync(path)] as const);
}

(NGINX || process.env.CI ? describe : describe.skip)("with an HTTP build cache (needs nginx)", () => {
  const home = mkdtempSync(join(tmpdir(), "composeproof-nginx-"));
  let url: string;
  let nginx: ResultPromise;

  beforeAll(async () => {
    const port = await freePort();
    url = `http://127.0.0.1:${port}/`;
    mkdirSync(join(home, "entries"));
    writeFileSync(join(home, "nginx.conf"), nginxConfiguration(port));
    nginx = execa(NGINX ?? "nginx", ["-p", home, "-c", "nginx.conf", "-e", "error.log"], { reject: false });
    for (let tries = 0; tries < 100 && !existsSync(join(home, "nginx.pid")); tries++) await sleep(50);
  });
  afterAll(async () => {
    nginx.kill();
    await nginx;
    rmSync(home, { recursive: true });
  });

  const setUp = async (project: TestProject) => {
    await project.applyPlugin("build.gradle.kts");
    const remote = `remote<HttpBuildCache> { url = uri("${url}"); isPush = true; isAllowInsecureProtocol = true }`;
    project.write(
      "settings.gradle.kts",
      `${project.read("settings.gradle.kts")}\nbuildCache { local.isEnabled = false; ${remote} }`,
    );
  };
  const first = new TestProject("coffee", setUp);
  const second = new TestProject("coffee", setUp);

  test("a second checkout takes every result from it, with the files of a fresh run", async () => {
    expect((await first.gradle([...TASKS, "--build-cache"])).all).toContain("BUILD SUCCESSFUL");
    const { all } = await second.gradle([...TASKS, "--build-cache"]);
    for (const task of TASKS) expect(all).toContain(`:${task} FROM-CACHE`);

    for (const command of ["verify", "report", "render", "list"]) {
      const [fresh, cached] = [first, second].map((it) => filesUnder(it.path(`build/composeproof/${command}`)));
      expect(cached).toEqual(fresh);
      expect(cached?.filter(([, bytes]) => bytes.includes(first.root)).map(([path]) => path)).toEqual([]);
    }
    expect(second.read("build/composeproof/verify/junit.xml")).toContain('tests="4"');
  });

  test("it also shares the render cache between machines", async () => {
    const machine = (name: string) => ({
      env: {
        COMPOSEPROOF_CACHE_DIR: join(home, name),
        COMPOSEPROOF_REMOTE_CACHE: url,
        COMPOSEPROOF_REMOTE_CACHE_PUSH: `${name === "ci"}`,
      },
    });
    expect((await first.json(["verify"], machine("ci"))).reuse).toEqual({ rendered: 4, reused: 0 });
    const { exitCode, notes, reuse } = await second.json(["verify"], machine("laptop"));
    expect([exitCode, notes, reuse]).toEqual([0, undefined, { rendered: 0, reused: 4 }]);
  });

  test("a task whose preview reads a file is neither up to date nor taken from it", async () => {
    const stamps = "src/main/kotlin/coffee/Stamps.kt";
    for (const checkout of [first, second]) {
      checkout.edit(stamps, "Stamps(5,", 'Stamps(5 + java.io.File("a.txt").readText().length,');
    }
    first.write("a.txt", "");
    expect((await first.gradle(["composeproofVerify", "--build-cache"])).all).toContain("4 matched");
    first.remove("a.txt");
    for (const checkout of [first, second]) {
      const { all } = await checkout.gradle(["composeproofVerify", "--build-cache"]);
      expect(all).toMatch(/FileNotFoundException: a\.txt[\s\S]*BUILD FAILED/);
    }
  });

  test("a deleted golden fails verify and is not brought back", async () => {
    const golden = second.golden("Stamps");
    second.remove(golden);
    const { all } = await second.gradle(["composeproofVerify", "--build-cache"]);
    expect(all).toMatch(/MISSING coffee\.Stamps[\s\S]*BUILD FAILED/);
    expect(existsSync(golden)).toBe(false);
  });

  test("record is never taken from it", async () => {
    for (const checkout of [first, second]) {
      const { all } = await checkout.gradle(["composeproofRecord", "--build-cache"]);
      expect(all).toMatch(/^> Task :composeproofRecord\n4 previews: 4 matched[\s\S]*BUILD SUCCESSFUL/m);
    }
  });

  test("check runs verify only when verifyOnCheck says so", async () => {
    expect((await first.gradle(["check", "--dry-run"])).all).not.toContain("composeproofVerify");
    first.write("composeproof.json", '{ "verifyOnCheck": true }');
    expect((await first.gradle(["check", "--dry-run"])).all).toContain(":composeproofVerify");
  });
});
