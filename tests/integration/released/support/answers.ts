import { expect } from "@jest/globals";
import { PROJECT_PLACEHOLDER, readFrozenJson } from "./frozen.ts";
import { brokenPromises } from "./promises.ts";

/** Holds `actual` to what the release answered to the same question, in a project at `root`. */
export function expectReleasedAnswer(name: string, actual: object, root: string): void {
  const portable = JSON.parse(JSON.stringify(actual).replaceAll(root, PROJECT_PLACEHOLDER));
  const broken = brokenPromises(readFrozenJson(`answers/${name}.json`), portable);
  const error = broken.length > 0 ? portable.document?.error : undefined;
  expect({ name, broken, error }).toEqual({ name, broken: [] });
}
