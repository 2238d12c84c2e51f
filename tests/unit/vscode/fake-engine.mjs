// Answers every command with its own process id, unless the filter tells it to die or to report a version mismatch.
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createMessageConnection, ResponseError } from "vscode-jsonrpc/node";

const VERSION_MISMATCH = 1;
const socket = join(tmpdir(), `composeproof-fake-engine-${process.pid}`);
const server = createServer((client) => {
  const connection = createMessageConnection(client, client);
  connection.onRequest("initialize", () => null);
  connection.onRequest("run", ({ options }) => {
    if (options.filter === "die") end();
    if (options.filter === "mismatch") throw new ResponseError(VERSION_MISMATCH, "Another version.");
    return { schema: 1, previews: [], notes: [process.pid], exitCode: 0 };
  });
  connection.listen();
});

function end() {
  server.close();
  process.exit();
}

server.listen(socket, () => console.log(`A shim's greeting\n${JSON.stringify({ socket, token: "t" })}`));
process.stdin.on("close", end).resume();
