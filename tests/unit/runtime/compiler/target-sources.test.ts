import { resolve } from "node:path";
import { expect, test } from "@jest/globals";
import { TargetSources } from "../../../../src/runtime/compiler/target-sources.ts";
import type { ModuleModel, TargetModel } from "../../../../src/schema/wire/model.ts";

const at = (path: string) => resolve("/app/src", path);

test.each([
  ["commonMain/shop/new/Card.kt", [true, true]],
  ["androidMain/Card.kt", [false, true]],
  ["commonTest/CardTest.kt", [false, false]],
  ["commonMain/Card.java", [false, false]],
  ["elsewhere/Card.kt", [false, false]],
])("the new file %s joins the targets that compile its source folder", (path, expected) => {
  const targets = [["commonMain/A.kt"], ["commonMain/A.kt", "androidMain/B.kt"]].map(
    (paths) => ({ sources: paths.map(at) }) as TargetModel,
  );
  const code = ["commonMain", "androidMain", "commonTest"].map(at);
  const sources = new TargetSources([{ targets, sourceFolders: [{ code }] } as ModuleModel]);
  expect(sources.adopt(at(path))).toBe(expected.includes(true));
  expect(targets.map((target) => sources.of(target).includes(at(path)))).toEqual(expected);
});
