// Stands in for a worker's JVM. It answers as script.json in its working folder says, and logs the requests there.
const { appendFileSync, readFileSync, writeFileSync } = require("node:fs");
const { connect } = require("node:net");
const { join } = require("node:path");
const { createInterface } = require("node:readline");

const threw = (message) => ({ thrown: { message, stack: message, fatal: false } });

module.exports = class FakeJvm {
  hasStopped = false;
  /** Answers that go out only with the next one. */
  heldBack = "";

  /** `exit` ends the process that the engine takes for this JVM. */
  constructor({ folder, port, token, exit }) {
    this.folder = folder;
    this.exitProcess = exit;
    this.script = JSON.parse(readFileSync(join(folder, "script.json"), "utf8"));
    appendFileSync(join(folder, "launches.txt"), "x");
    this.launch = readFileSync(join(folder, "launches.txt")).length;

    this.socket = connect({ port, host: "127.0.0.1", noDelay: true });
    this.socket.write(`${token}\n`);
    const lines = createInterface({ input: this.socket });
    lines.on("error", () => this.exit(1));
    lines.on("line", (line) => {
      try {
        if (this.socket.writable) this.receive(line);
      } catch {
        this.exit(1);
      }
    });
  }

  exit(code) {
    this.socket.end();
    this.exitProcess(code);
  }

  receive(line) {
    if (line === "exit") return this.exit(1);
    if (line.startsWith("aside ")) return this.scanAside(JSON.parse(line.slice("aside ".length)));
    appendFileSync(join(this.folder, "requests.txt"), `${line}\n`);
    if (this.leftBehind === "endsNext") return this.exit(0);
    const request = JSON.parse(line);
    const behaviour = this.script.behaviours?.[request.render?.call.methodName];
    this.hasStopped ||= behaviour === "hangs";
    if (this.hasStopped) return;

    if (behaviour === "diesMidAnswer") {
      this.socket.end(`${this.heldBack}{"render":{"wid`);
      setTimeout(() => this.exit(9), 100);
      return;
    }
    this.heldBack += `${JSON.stringify(this.answer(request))}\n`;
    if (behaviour === "waitsForNext" || (request.start?.warmUp && this.script.aside)) return;
    this.socket.write(this.heldBack);
    this.heldBack = "";
  }

  /** Its start ends only after this. */
  scanAside(scan) {
    const { aside = "answers" } = this.script;
    if (aside === "dies" && this.launch === 1) return this.exit(9);
    const reply = aside === "answers" ? JSON.stringify(this.answer({ scan }).scan) : "";
    this.socket.write(`aside ${reply}\n${this.heldBack}`);
    this.heldBack = "";
  }

  answer(request) {
    if (request.load) this.edition = request.load.fixedInputs ? 2 : 1;
    if (request.scan) {
      // One JVM scans for several modules, and a script is the last of each module's classes.
      const { functions, accessors = [], wrapper } = JSON.parse(readFileSync(request.scan.classes.at(-1), "utf8"));
      return { scan: { functions, accessors, wrapper } };
    }
    if (request.expand && this.script.values) return { expand: { displayNames: this.script.values } };
    if (request.expand) return { thrown: { message: "The provider threw.", fatal: false } };
    return request.render ? this.render(request.render) : {};
  }

  render({ call: { methodName: name }, capture, inspect, pixelsFile }) {
    const { script, launch, edition } = this;
    const behaviour = script.behaviours?.[name];
    if (behaviour === "throwsAtFirst" && launch === 1) return { thrown: { message: "Not yet.", fatal: false } };
    if (this.leftBehind === "spoilsNext") return threw("Spoiled.");
    if (behaviour === "throwsOwn") return threw(`${name} threw.`);
    if (behaviour === "throwsForLayout" && inspect === "layout") return threw(`${name} has no layout.`);
    if (behaviour === "throwsAlike") return threw("No theme.");
    this.leftBehind = behaviour;

    const height = script.column?.length ?? capture.animation?.frameCount ?? 1;
    const level = script.levels?.[name] ?? { differsByJvm: launch, differsByEdition: edition }[behaviour];
    const pixels = Buffer.alloc(4 * height, level ?? 0xff);
    for (const [row, colour] of (script.column ?? []).entries()) pixels.writeUInt32BE(colour, 4 * row);
    const words = [...new Int32Array(new Uint8Array(pixels).buffer)].flatMap((pixel) => [3, 0, 1, pixel]);
    writeFileSync(pixelsFile, Int32Array.of(words.length, ...words));
    const reads = [{ kind: "classpath", name: `${name}.class` }, ...(script.reads?.[name] ?? [])];
    const composed = script.composed?.[name] ?? [];
    const inspection = inspect && script.calls && { roots: [], calls: inspect === "layout" ? script.calls : undefined };
    return {
      render: { width: 1, height, warnings: [], composed, inspection },
      reads,
      spoiled: behaviour === "asksForNewJvm",
    };
  }
};
