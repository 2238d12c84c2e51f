import { existsSync } from "node:fs";
import { parseStringPromise } from "xml2js";
import { expectReleasedAnswer } from "./answers.ts";
import type { ReleasedProject } from "./project.ts";

interface Suite {
  $: { name: string };
  testcase: { $: { name: string; classname: string } }[];
}

const OUTPUTS = ["junit.xml", "results.json", "summary.md", "report/index.html"];
const VERDICTS = ["failure", "error", "skipped"];

/** Holds the files that a CI job keeps to those of the release. */
export async function expectCiOutputs(name: string, project: ReleasedProject, folder: string): Promise<void> {
  const files = OUTPUTS.filter((file) => existsSync(project.path(`${folder}/${file}`)));
  const junit = await parseStringPromise(project.read(`${folder}/junit.xml`));
  const cases = (junit.testsuites.testsuite as Suite[]).flatMap((suite) =>
    suite.testcase.map((testCase) => ({
      suite: suite.$.name,
      classname: testCase.$.classname,
      name: testCase.$.name,
      verdict: VERDICTS.find((verdict) => verdict in testCase) ?? "passed",
    })),
  );
  const document = JSON.parse(project.read(`${folder}/results.json`));
  expectReleasedAnswer(name, { folder, files, cases, document }, project.root);
}
