// Stands in for Gradle. It reports model.json as if it were built here, or fails if there is a file named "broken".
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { pathToFileURL } = require("node:url");

const text = readFileSync("model.json", "utf8");
const { projectDir, path } = JSON.parse(text);
const unknown = process.argv.find((word) => /^:.+:composeproof/.test(word) && !word.startsWith(`${path}:`));

if (existsSync("broken")) {
  console.error(`e: ${pathToFileURL("src/Card.kt")}:7:3 Unresolved reference 'x'.`);
  process.exitCode = 1;
} else if (unknown) {
  console.error(`Cannot locate tasks that match '${unknown}' as project 'x' not found in root project.`);
  process.exitCode = 1;
} else {
  writeFileSync(`${process.env.COMPOSEPROOF_ANSWER_DIR}/answer.json`, text.replaceAll(projectDir, process.cwd()));
}
