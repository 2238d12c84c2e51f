import { code } from "../../features/ci/markdown.ts";
import { APPROVAL_LABEL, openRequest, shownAtRequest } from "../../features/pull-request/approval-request.ts";
import { forgeOf } from "../../features/pull-request/connect.ts";
import { REPLY_MARKER } from "../../features/pull-request/markers.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { plural } from "../../lib/text.ts";
import type { Services } from "../../pipeline/services.ts";
import { type Outcome, succeeded } from "../../schema/results/outcome.ts";
import type { CommandResult } from "../../schema/results/results.ts";
import { commitImages } from "./commit-images.ts";
import { imageStoreOf, type PullRequestOptions } from "./options.ts";

export interface CiApproveOptions extends PullRequestOptions {}

export interface CiApproveResult extends CommandResult {
  /** The commit that was pushed. Absent if no maintainer had asked for one. */
  commit?: string;
}

/** Commit the images that ci comment has shown to the pull request's branch, if a maintainer has asked for that. */
export default async function ciApprove(
  options: CiApproveOptions,
  { context }: Services,
): Promise<Outcome<CiApproveResult>> {
  const env = context.env ?? process.env;
  const forge = forgeOf(env);
  const store = imageStoreOf(options, forge, env);
  const number = options.pullRequest ?? (await forge.trigger())?.number;
  if (number === undefined)
    throw new RunError(ExitCode.usage, "This job is of no pull request.", "Name one with --pull-request.");

  const comments = await forge.comments(number);
  const request = await openRequest(forge, number, comments);
  if (!request)
    return succeeded({ schema: 1, previews: [], notes: ["Nobody who may push has asked for an approval."] });

  const reply = async (text: string): Promise<void> => {
    await forge.addComment(number, `${REPLY_MARKER}${text}\n`);
    // It stood for these images alone, and must be added again for later ones.
    await forge.removeLabel(number, APPROVAL_LABEL);
  };
  const pullRequest = await forge.pullRequest(number);
  const approving = async () =>
    commitImages(pullRequest, shownAtRequest(request, pullRequest, comments), {
      store,
      env,
      approver: request.author.name,
    });
  const { commit, files } = await approving().catch(async (error: unknown) => {
    if (error instanceof RunError)
      await reply(`❌ ${[error.message, error.hint].flatMap((it) => (it ? code(it) : [])).join(" ")}`);
    throw error;
  });
  await reply(`✅ Approved by ${code(request.author.name)}: ${plural(files, "file")} changed in ${commit}.`);
  return succeeded({ schema: 1, previews: [], commit, notes: [`Pushed ${commit} to ${pullRequest.branch}.`] });
}
