// The program that the Gradle plugin runs as a build ends. It reads an AuditRequest, and fails if goldens went unchecked.
import { text } from "node:stream/consumers";
import { auditBuild } from "../../api/audit.ts";
import { ExitCode } from "../../lib/errors.ts";
import { failed } from "../../schema/results/outcome.ts";
import { printable } from "./style.ts";

const request = JSON.parse(await text(process.stdin));
const failure = await auditBuild(request).catch((error: unknown) => failed(error).result.error);
if (failure) {
  console.log(printable([failure.message, failure.hint].filter(Boolean).join("\n")));
  process.exitCode = ExitCode.environment;
}
