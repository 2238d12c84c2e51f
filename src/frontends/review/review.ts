import { once } from "node:events";
import type { CallOptions, OpenProject, RunContext } from "../../api/index.ts";
import { ExitCode } from "../../lib/errors.ts";
import type { ReviewOptions } from "../../schema/options/lasting.ts";
import { documentOf, failed } from "../../schema/results/outcome.ts";
import type { CommandResult, Document } from "../../schema/results/results.ts";
import { startReviewServer } from "./server.ts";

type Call = CallOptions & RunContext;

/** Serves the last run's page until it is cancelled, and then gives what was approved. */
export function serveReview(
  project: OpenProject,
  options: ReviewOptions,
  call: Call,
): Promise<Document<CommandResult>> {
  return serve(project, options, call).catch((error: unknown) => {
    call.signal.throwIfAborted();
    return documentOf(failed(error));
  });
}

async function serve(
  project: OpenProject,
  { port = 0, ...options }: ReviewOptions,
  call: Call,
): Promise<Document<CommandResult>> {
  // The page shows that it is busy, and a progress line would stay on the terminal.
  const review = await project.review(options, { ...call, progress() {} });
  const server = await startReviewServer(port, review);
  try {
    call.announce?.(`Review at ${server.url}\nPress Ctrl+C to stop.`);
    if (!call.signal.aborted) await once(call.signal, "abort");
  } finally {
    await server.close();
  }
  return { schema: 1, previews: review.approved, exitCode: ExitCode.ok };
}
