// Finds out whether a maintainer has asked for an approval, and of which images.
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Comment, Forge, Labelling, PullRequest } from "./forge.ts";
import { REPLY_MARKER, type Shown, shownIn } from "./markers.ts";

export const APPROVAL_LABEL = "approve-previews";
const APPROVAL_COMMAND = /^\/composeproof approve(?:[ \t]+([0-9a-f]{7,64}))?[ \t]*$/;
const SHORT_COMMIT_LENGTH = 7;

export interface ApprovalRequest extends Labelling {
  /** The start of the commit that a comment names. */
  commit?: string;
}

export function howToApprove(commit: string): string {
  return `To accept them all, comment \`/composeproof approve ${short(commit)}\` or add the label \`${APPROVAL_LABEL}\`.`;
}

/** The latest request that has had no reply, from someone who may push. */
export async function openRequest(
  forge: Forge,
  number: number,
  comments: Comment[],
): Promise<ApprovalRequest | undefined> {
  const replies = comments.filter(({ writer, body }) => writer !== "other" && body.startsWith(REPLY_MARKER.trimEnd()));
  const answeredAt = Math.max(0, ...replies.map(({ createdAt }) => createdAt));
  const written = comments.flatMap(({ body, author, createdAt }): ApprovalRequest[] => {
    const command = APPROVAL_COMMAND.exec(body.trim().split(/\r?\n/)[0] ?? "");
    return command ? [{ author, createdAt, commit: command[1] }] : [];
  });
  const open = [...written, ...(await forge.labellings(number, APPROVAL_LABEL))].filter(
    (it) => it.createdAt > answeredAt,
  );
  for (const request of open.sort((a, b) => b.createdAt - a.createdAt)) {
    if (await forge.mayPush(request.author)) return request;
  }
  return undefined;
}

/** Throws unless the comments showed these images when the request was made, and the branch is still at their commit. */
export function shownAtRequest(request: ApprovalRequest, pullRequest: PullRequest, comments: Comment[]): Shown[] {
  const showing = comments.flatMap((comment) => {
    const shown = shownIn(comment);
    return shown ? [{ ...shown, updatedAt: comment.updatedAt }] : [];
  });
  if (!pullRequest.isOpen) throw refusal("the pull request is not open");
  if (showing.length === 0)
    throw refusal("no comment shows images to approve", "They must have been stored by ci comment.");
  const current = showing.filter(({ commit }) => commit === pullRequest.commit);
  if (current.length === 0 || !pullRequest.commit.startsWith(request.commit ?? "")) throw branchHasMoved();
  if (current.some(({ updatedAt }) => updatedAt >= request.createdAt)) {
    throw refusal("the images were replaced after the request", "Look at them, and ask again.");
  }
  return current;
}

export function branchHasMoved(): RunError {
  return refusal("the branch has moved since those images were made", "Wait for the new ones, and ask again.");
}

export function refusal(reason: string, hint?: string): RunError {
  return new RunError(ExitCode.environment, `Nothing was approved: ${reason}.`, hint);
}

export function short(commit: string): string {
  return commit.slice(0, SHORT_COMMIT_LENGTH);
}
