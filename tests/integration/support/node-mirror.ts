import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll } from "@jest/globals";
import { execa } from "execa";
import { sha256 } from "../../../src/lib/hash.ts";
import { folderWith, REPOSITORY } from "../../unit/support/folders.ts";

const PINS = "gradle-plugin/src/main/kotlin/dev/composeproof/gradle/node/NodeBuild.kt";
const VERSION = /NODE_VERSION = "(.*)"/.exec(readFileSync(join(REPOSITORY, PINS), "utf8"))?.[1];
const BUILD = `node-v${VERSION}-${process.platform}-${process.arch}`;

/** With this option, no Node of the machine can start, wherever it is installed. Only the mirror's ignores it. */
export const NO_NODE = { NODE_OPTIONS: "--no-such-option" };

/** A server that plays nodejs.org. Its Node is a script that starts ours. */
export class NodeMirror {
  readonly path = `/v${VERSION}/${BUILD}.tar.gz`;
  archive = Buffer.of();
  /** What it answers with, for a test to change. */
  served: Buffer | undefined;
  /** The target of each download. For a request that takes this server as its proxy, that is a whole URL. */
  readonly downloads: string[] = [];

  private readonly server = createServer(({ method, url = "" }, response) => {
    const body = url.endsWith(this.path) ? this.served : undefined;
    if (body && method === "GET") this.downloads.push(url);
    response.writeHead(body ? 200 : 404).end(body);
  });

  /** Call it while tests are being declared. */
  constructor() {
    beforeAll(async () => {
      // The id makes it an archive that no earlier run has fetched.
      const script = `#!/bin/sh\n# ${randomUUID()}\nunset NODE_OPTIONS\nexec "${process.execPath}" "$@"\n`;
      const cwd = folderWith({ [`${BUILD}/bin/node`]: script });
      await execa("tar", ["czf", "archive", BUILD], { cwd });
      this.archive = readFileSync(join(cwd, "archive"));
      this.served = this.archive;
      await once(this.server.listen(0, "127.0.0.1"), "listening");
    });
    afterAll(() => void this.server.close());
  }

  get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  /** Each name is another mirror to Gradle's cache. */
  url(name: string): string {
    return `http://127.0.0.1:${this.port}/${name}`;
  }

  /** The flag that makes the plugin accept this archive. */
  get pin(): string {
    return `-Pcomposeproof.nodeSha256=${sha256(this.archive)}`;
  }

  /** Where the plugin keeps what it takes from here. */
  executableIn(gradleUserHome: string): string {
    return join(gradleUserHome, "caches/composeproof", `${BUILD}-${sha256(this.archive).slice(0, 12)}`, "node");
  }
}
