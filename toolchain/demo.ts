// Records the coffee app in a copy, changes it, and shows verify catching the change.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { execa } from "execa";
import { ExitCode } from "../src/lib/errors.ts";
import { OWN_GRADLE } from "./gradle/distribution.ts";
import { CLI, ROOT } from "./paths.ts";
import { putGradleOnPath, stop } from "./tools.ts";

const project = join(ROOT, "build", "demo");

async function composeproof(command: string, expected: ExitCode): Promise<void> {
  console.log(`\n$ composeproof ${command}`);
  const { exitCode } = await execa("node", [CLI, command], { cwd: project, stdio: "inherit", reject: false });
  if (exitCode === expected) return;
  console.error(`The demo expected exit code ${expected} and got ${exitCode}.`);
  process.exit(1);
}

await putGradleOnPath(OWN_GRADLE).catch(stop);
rmSync(project, { recursive: true, force: true });
cpSync(join(ROOT, "test-projects", "coffee"), project, {
  recursive: true,
  filter: (path) => !["snapshots", "build", ".gradle", ".kotlin"].includes(basename(path)),
});

await composeproof("list", ExitCode.ok);
await composeproof("record", ExitCode.ok);
await composeproof("verify", ExitCode.ok);

console.log("\nSomeone rounds the drink card's corners less: 20.dp becomes 8.dp in DrinkCard.kt.");
const card = join(project, "src/main/kotlin/coffee/DrinkCard.kt");
writeFileSync(card, readFileSync(card, "utf8").replace("RoundedCornerShape(20.dp)", "RoundedCornerShape(8.dp)"));
await composeproof("verify", ExitCode.mismatch);
await composeproof("report", ExitCode.ok);
console.log("\nverify caught the change and exited with 4. Open that page to see it.");
