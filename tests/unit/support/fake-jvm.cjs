// Stands in for a worker's JVM. It answers as script.json in its working folder says, and logs the requests there.
// CommonJS starts quicker than a module, and the unit tests start hundreds of these.
const { appendFileSync, readFileSync, writeFileSync } = require("node:fs");
const { connect } = require("node:net");
const { createInterface } = require("node:readline");

const script = JSON.parse(readFileSync("script.json", "utf8"));
appendFileSync("launches.txt", "x");
const launch = readFileSync("launches.txt").length;
let leftBehind;
let edition;
let hasStopped = false;
/** Answers that go out only with the next one. */
let heldBack = "";

function render({ call, capture, pixelsFile }) {
  const behaviour = script.behaviours?.[call.methodName];
  if (behaviour === "throwsAtFirst" && launch === 1) return { thrown: { message: "Not yet.", fatal: false } };
  const threw = (message) => ({ thrown: { message, stack: message, fatal: false } });
  if (leftBehind === "spoilsNext") return threw("Spoiled.");
  if (behaviour === "throwsOwn") return threw(`${call.methodName} threw.`);
  if (behaviour === "throwsAlike") return threw("No theme.");
  leftBehind = behaviour;
  const height = script.column?.length ?? capture.animation?.frameCount ?? 1;
  const level = script.levels?.[call.methodName] ?? { differsByJvm: launch, differsByEdition: edition }[behaviour];
  const pixels = Buffer.alloc(4 * height, level ?? 0xff);
  for (const [row, colour] of (script.column ?? []).entries()) pixels.writeUInt32BE(colour, 4 * row);
  writeFileSync(pixelsFile, pixels);
  const reads = [{ kind: "classpath", name: `${call.methodName}.class` }, ...(script.reads?.[call.methodName] ?? [])];
  const composed = script.composed?.[call.methodName] ?? [];
  return { render: { width: 1, height, warnings: [], composed }, reads, spoiled: behaviour === "asksForNewJvm" };
}

function answer(request) {
  if (request.load) edition = request.load.fixedInputs ? 2 : 1;
  if (request.scan) {
    // One JVM scans for several modules, and a script is the last of each module's classes.
    const { functions, accessors = [], wrapper } = JSON.parse(readFileSync(request.scan.classes.at(-1), "utf8"));
    return { scan: { functions, accessors, wrapper } };
  }
  if (request.expand && script.values) return { expand: { displayNames: script.values } };
  if (request.expand) return { thrown: { message: "The provider threw.", fatal: false } };
  return request.render ? render(request.render) : {};
}

const socket = connect(Number(process.env.COMPOSEPROOF_PORT), "127.0.0.1");
socket.write(`${process.env.COMPOSEPROOF_TOKEN}\n`);
createInterface({ input: socket }).on("line", (line) => {
  if (line === "exit") process.exit(1);
  appendFileSync("requests.txt", `${line}\n`);
  const request = JSON.parse(line);
  if (leftBehind === "endsNext") process.exit(0);
  if (hasStopped) return;
  const behaviour = script.behaviours?.[request.render?.call.methodName];
  hasStopped = behaviour === "hangs" || behaviour === "diesMidAnswer";
  if (behaviour === "hangs") return;
  if (behaviour === "diesMidAnswer") {
    socket.end(`${heldBack}{"render":{"wid`);
    setTimeout(() => process.exit(9), 100);
  } else if (behaviour === "waitsForNext") {
    heldBack += `${JSON.stringify(answer(request))}\n`;
  } else {
    socket.write(`${heldBack}${JSON.stringify(answer(request))}\n`);
    heldBack = "";
  }
});
