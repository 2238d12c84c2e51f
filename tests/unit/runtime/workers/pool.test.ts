import { expect, test } from "@jest/globals";
import { workOrder } from "../../../../src/runtime/workers/target-renderers.ts";

const jobsOn = (...levels: number[]) => levels.map((apiLevel) => ({ sdk: { apiLevel, jar: "" } }));
const indices = (...args: Parameters<typeof workOrder>) => workOrder(...args).map(([index]) => index);

test("jobs keep their order within each SDK", () => {
  expect(indices(jobsOn(35, 33, 35, 33))).toEqual([1, 3, 0, 2]);
});

test("a seed gives one order of all the jobs, and another seed another", () => {
  const jobs = jobsOn(...Array(20).fill(35));
  const shuffled = indices(jobs, "a");
  expect(shuffled.toSorted((a, b) => a - b)).toEqual(indices(jobs));
  expect(indices(jobs, "a")).toEqual(shuffled);
  expect([indices(jobs), indices(jobs, "b")]).not.toContainEqual(shuffled);
});
