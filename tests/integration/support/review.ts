import { afterEach } from "@jest/globals";
import { openProject } from "../../../src/api/index.ts";
import { serveReview } from "../../../src/frontends/review/review.ts";
import { QUIET } from "../../unit/support/fake-project.ts";

const running: (() => Promise<unknown>)[] = [];

afterEach(() => Promise.all(running.splice(0).map((stop) => stop())));

export async function review(options: Parameters<typeof serveReview>[1], call: Parameters<typeof serveReview>[2]) {
  const project = await openProject();
  const { exitCode, ...result } = await serveReview(project, options, call).finally(project.close);
  return { result, exitCode };
}

/** Serves a project's last run until the test ends. */
export async function serve(options: Parameters<typeof serveReview>[1]) {
  const cancel = new AbortController();
  let announce = (_text: string): void => {};
  const announced = new Promise<string>((resolve) => {
    announce = resolve;
  });
  const outcome = review(options, { ...QUIET, signal: cancel.signal, announce });
  const stop = () => {
    cancel.abort();
    return outcome;
  };
  running.push(stop);
  return { url: new URL(/http\S+/.exec(await announced)?.[0] ?? ""), stop };
}
