#!/usr/bin/env node
// The program's first file. It imports nothing before its check, since an older Node.js could not even parse the rest.

const OLDEST_NODE = [20, 19];

function isNodeTooOld(): boolean {
  const running = process.versions.node.split(".").map(Number);
  const differences = OLDEST_NODE.map((part, index) => Number(running[index]) - part);
  return Number(differences.find((difference) => difference !== 0)) < 0;
}

function refuseNode(): void {
  const message = `This is Node.js ${process.versions.node}, and ComposeProof needs ${OLDEST_NODE.join(".")} or newer.`;
  const hint = "Install it from https://nodejs.org, or choose it in your version manager.";
  if (process.argv.includes("--json")) {
    console.log(JSON.stringify({ schema: 1, previews: [], error: { message, hint }, exitCode: 1 }));
  } else {
    console.error(`Error: ${message}\n${hint}`);
  }
  process.exitCode = 1;
  // Discarding the earlier verdict works on most older versions too.
  import("./earlier-verdict.ts").then((it) => it.discardEarlierVerdict(process.argv.slice(2))).catch(() => undefined);
}

if (isNodeTooOld()) refuseNode();
else if (process.argv[2] === "__complete")
  void import("./completion.ts").then((it) => it.answer(process.argv.slice(3)));
else void import("./main.ts");
