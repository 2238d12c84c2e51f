// CI must end within 45 minutes on two cores. A test that takes minutes, and varies what another test already covers,
// runs only under `npm run test:all`. So do whole files named `*.long.test.ts`.
import { test } from "@jest/globals";

export const RUNS_LONG_TESTS = process.env.COMPOSEPROOF_LONG_TESTS === "true";

export function longTest(name: string, body: () => Promise<void>): void {
  if (RUNS_LONG_TESTS) test(name, body);
}
