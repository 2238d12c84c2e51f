// Runs a test project's Gradle, and then names another `java` in its models, if the file JAVA_FILE says which.
// Usage: node other-java.mjs JAVA_FILE GRADLE_COMMAND...
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [javaFile, gradle, ...args] = process.argv.slice(2);
const answerDir = process.env.COMPOSEPROOF_ANSWER_DIR;
process.exitCode = spawnSync(gradle, args, { stdio: "inherit" }).status ?? 1;

if (answerDir && existsSync(javaFile)) {
  for (const name of readdirSync(answerDir)) {
    const model = JSON.parse(readFileSync(join(answerDir, name), "utf8"));
    for (const target of model.targets) target.javaExecutable = javaFile;
    writeFileSync(join(answerDir, name), JSON.stringify(model));
  }
}
