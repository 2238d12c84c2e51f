// The JSON Schema that the package ships, held to documents that commands really print.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { z } from "zod";
import type { CommandName } from "../../../src/api/index.ts";
import { encodePng } from "../../../src/lib/image/png.ts";
import { STATUSES } from "../../../src/schema/results/preview.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../support/fake-project.ts";
import { posixTest, REPOSITORY } from "../support/folders.ts";
import { planOne } from "../support/previews.ts";

const read = (...path: string[]): string => readFileSync(join(REPOSITORY, ...path), "utf8");
const SCHEMA = read("composeproof-results.schema.json");
const ANSWERS = "tests/released/answers";
const BLACK_PIXEL = encodePng({ width: 1, height: 1, data: Buffer.from([0, 0, 0, 255]) });

interface Answer {
  command: string;
  exitCode: number;
  document: { previews: { status: string }[] };
}

/** A copy that refuses unknown fields, to show that the types declare all that is printed. */
const CLOSED_SCHEMA = JSON.stringify(JSON.parse(SCHEMA), (_key, node) =>
  node?.properties ? { ...node, additionalProperties: false } : node,
);

function faultsOf(method: string, document: object, schema = CLOSED_SCHEMA): unknown[] {
  const { $schema, $defs } = JSON.parse(schema);
  const validator = z.fromJSONSchema({ $schema, $defs, $ref: `#/$defs/${method}` });
  return validator.safeParse(JSON.parse(JSON.stringify(document))).error?.issues ?? [];
}

function methodOf(commandLine: string): string {
  const [command = "", action = ""] = commandLine.split(" ");
  if (command === "sidecar" || command === "plugin") return command + action.charAt(0).toUpperCase() + action.slice(1);
  return command === "show" ? "render" : command;
}

/** Version 0.1.0 printed no `exitCode`, so its answers hold that beside the document. */
function documentOf({ command, document, exitCode }: Answer): object {
  return methodOf(command) === "watch" ? document : { ...document, exitCode };
}

const answerIn = (file: string): Answer => JSON.parse(read(ANSWERS, file));
const commandAnswers = readdirSync(join(REPOSITORY, ANSWERS)).filter((file) => {
  const { command, document } = answerIn(file);
  return command && document;
});

test.each(commandAnswers)("the released answer %s is valid", (file) => {
  const answer = answerIn(file);
  expect(faultsOf(methodOf(answer.command), documentOf(answer))).toEqual([]);
});

posixTest(
  "the documents of a project's first runs are valid, with every status that they give",
  async () => {
    const script = { functions: [compiled("Plain"), compiled("Dies")], behaviours: { Dies: "diesMidAnswer" as const } };
    const { root, options } = fakeProject(script);
    const statuses = new Set<string>();
    const check = async (method: CommandName, flags = {}): Promise<void> => {
      const { result, exitCode } = await runCommand(method, { ...options, ...flags }, QUIET);
      expect({ method, faults: faultsOf(method, { ...result, exitCode }) }).toEqual({ method, faults: [] });
      for (const { status } of result.previews) statuses.add(status);
    };
    const golden = join(root, GOLDENS, planOne().fileName);
    const plain = { filter: "Plain" };

    await check("list", { compiled: true });
    await check("render");
    await check("verify", plain);
    await check("record", plain);
    await check("verify", { shard: "1/1" });
    writeFileSync(golden, "not a PNG");
    await check("verify", plain);
    writeFileSync(golden, BLACK_PIXEL);
    await check("verify", { ...plain, changedOnly: true });
    await check("report");
    await check("approve");
    writeFileSync(join(root, "composeproof.json"), '{ "overrides": [{ "id": "*", "exclude": true }] }');
    await check("verify");
    writeFileSync(join(root, "composeproof.json"), "{");
    await check("record");

    expect(statuses).toEqual(new Set(STATUSES));
  },
  60_000,
);

test("the example that opens the manual's page is valid", () => {
  const [, example = ""] = /```json\n(.*?)```/s.exec(read("docs/results.md")) ?? [];
  expect(faultsOf("verify", JSON.parse(example))).toEqual([]);
});

/** A released run of `verify`, with only one preview of that status. */
function verifyWith(status: string, changes: object): object {
  const answer = answerIn("verify-verdicts.json");
  const preview = answer.document.previews.find((it) => it.status === status);
  return { ...documentOf(answer), previews: [{ ...preview, ...changes }] };
}

test.each([
  ["changed", "diff"],
  ["changed", "mismatch"],
  ["failed", "error"],
  ["matched", "golden"],
])("a %s preview is valid only with its %s", (status, field) => {
  expect(faultsOf("verify", verifyWith(status, {}), SCHEMA)).toEqual([]);
  expect(faultsOf("verify", verifyWith(status, { [field]: undefined }), SCHEMA)).not.toEqual([]);
});

test("a document needs its exit code", () => {
  expect(faultsOf("verify", { ...verifyWith("matched", {}), exitCode: undefined }, SCHEMA)).not.toEqual([]);
});

test("the shipped schema allows a field that a later version added", () => {
  const later = verifyWith("matched", { addedLater: 1 });
  expect(faultsOf("verify", later, SCHEMA)).toEqual([]);
  expect(faultsOf("verify", later, CLOSED_SCHEMA)).not.toEqual([]);
});

test("every field has a comment, which the manual shows", () => {
  const rows = read("docs/results.md").match(/^\| `.*$/gm) ?? [];
  expect(rows).toContainEqual(expect.stringContaining("`exitCode`"));
  expect(rows.filter((row) => row.endsWith("|  |"))).toEqual([]);
});
