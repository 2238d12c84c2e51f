// A thread that runs the fake JVMs of one test file. The unit tests start hundreds, and a Node process for each would
// take a fifth of their time. The engine starts fake-java.sh, which only waits here for its exit code.
const { createServer } = require("node:net");
const { createInterface } = require("node:readline");
const { parentPort } = require("node:worker_threads");
const FakeJvm = require("./fake-jvm.cjs");

const server = createServer({ noDelay: true }, (launcher) => {
  const exit = (code) => launcher.writable && launcher.end(`${code}\n`);
  const lines = createInterface({ input: launcher });
  // The engine ends a JVM by killing its launcher.
  lines.on("error", () => {});
  lines.once("line", (line) => {
    const [port, token, ...words] = line.split(" ");
    try {
      const jvm = new FakeJvm({ folder: words.join(" "), port: Number(port), token, exit });
      launcher.on("close", () => jvm.exit(1));
    } catch {
      exit(1);
    }
  });
});
server.listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port));
