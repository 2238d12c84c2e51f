import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll } from "@jest/globals";
import tar from "tar-stream";

/** A server that plays npm's registry. It has each package, by its name without the scope, in version 1.0.0. */
export class FontRegistryServer {
  readonly packages = new Map<string, Record<string, Buffer | string>>();
  readonly requests: string[] = [];

  private readonly server = createServer(async ({ url = "" }, response) => {
    this.requests.push(url);
    const files = this.packages.get(decodeURIComponent(url).split("/")[2] ?? "");
    if (!files) return void response.writeHead(404).end();
    response.end(url.endsWith(".tgz") ? await tarballOf(files) : JSON.stringify({ "dist-tags": { latest: "1.0.0" } }));
  });

  /** Call it while tests are being declared. */
  constructor() {
    beforeAll(() => once(this.server.listen(0, "127.0.0.1"), "listening"));
    afterAll(() => void this.server.close());
  }

  get env(): Record<string, string> {
    return { npm_config_registry: `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/` };
  }
}

async function tarballOf(files: Record<string, Buffer | string>): Promise<Buffer> {
  const archive = tar.pack();
  for (const [name, content] of Object.entries(files)) archive.entry({ name: `package/${name}` }, content);
  archive.finalize();
  return gzipSync(await buffer(archive));
}
