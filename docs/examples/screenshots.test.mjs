import { afterAll, expect, test } from "@jest/globals";
import { openProject } from "composeproof";

const TEN_MINUTES = 600_000;
const project = await openProject(".");
afterAll(() => project.close());

test(
  "every preview matches its golden",
  async () => {
    const { previews, error, exitCode } = await project.verify();

    const faults = previews.filter(({ status }) => status !== "matched" && status !== "skipped");
    expect(faults.map(({ id, status, diff }) => ({ id, status, diff }))).toEqual([]);
    expect(error).toBeUndefined();
    expect(exitCode).toBe(0);
  },
  TEN_MINUTES,
);
