// The pull request's files are only read and written here. None of them is run.
import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { branchHasMoved, refusal, short } from "../../features/pull-request/approval-request.ts";
import type { PullRequest } from "../../features/pull-request/forge.ts";
import type { ImageStore } from "../../features/pull-request/image-store.ts";
import type { Shown } from "../../features/pull-request/markers.ts";
import { ScratchRepository } from "../../features/pull-request/scratch-repository.ts";
import { BUNDLE_FILE } from "../../features/report/bundle.ts";
import { staysInside } from "../../lib/containment.ts";
import { messageOf } from "../../lib/errors.ts";
import { discardFolder } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import { acceptImages } from "../approve/accept-images.ts";
import { downloadedRun } from "../approve/downloaded-run.ts";

const PUSH_HINT =
  "A fork's branch takes only the token of a maintainer whom it allows to edit. Else download the report, and run composeproof approve --from DIR.";

interface Job {
  store: ImageStore;
  env: NodeJS.ProcessEnv;
  approver: string;
}

export async function commitImages(
  pullRequest: PullRequest,
  shown: Shown[],
  job: Job,
): Promise<{ commit: string; files: number }> {
  const { remote, branch, commit: parent } = pullRequest;
  if (!remote) throw refusal("the repository with the pull request's branch is gone or out of reach", PUSH_HINT);
  return ScratchRepository.use(remote, job.env, async (repository) => {
    if ((await repository.fetch(branch)) !== parent) throw branchHasMoved();
    await repository.git(["checkout", "--quiet", "--detach", parent]);
    for (const report of shown) await accept(repository.folder, pullRequest, report, job.store);

    // A golden may be ignored by mistake, and nothing but goldens and their markers was written.
    await repository.git(["add", "--all", "--force"]);
    const files = (await repository.git(["diff", "--cached", "--name-only", "--no-renames", "-z"]))
      .split("\0")
      .filter(Boolean);
    if (files.length === 0) throw refusal("the branch has these images already");
    const message = `Approve the previews of ${short(parent)}\n\nApproved-by: ${job.approver}\n`;
    await repository.git(["commit", "--quiet", "--file=-"], message);
    const commit = await repository.git(["rev-parse", "HEAD"]);
    try {
      if (await usesLfs(repository, files)) await repository.git(["lfs", "push", "origin", commit]);
      await repository.push(commit, branch, parent);
    } catch (error) {
      throw (await repository.tipOf(branch)) === parent ? refusal(messageOf(error), PUSH_HINT) : branchHasMoved();
    }
    return { commit, files: files.length };
  });
}

async function accept(
  checkout: string,
  { number }: PullRequest,
  { name, digest }: Shown,
  store: ImageStore,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "composeproof-"));
  try {
    await store.get({ pullRequest: number, name }, folder);
    if (sha256(readFileSync(join(folder, BUNDLE_FILE))) !== digest) {
      throw refusal("the stored images are not those that the comment shows", "Run the check again.");
    }
    const { previews, deleted = [], project } = downloadedRun(folder, checkout);
    const root = join(checkout, project?.folder ?? ".");
    if (!existsSync(root) || !staysInside(checkout, root) || /(^|\/)\.git/i.test(project?.folder ?? "")) {
      throw refusal(`the branch has no project in ${project?.folder}`);
    }
    acceptImages(root, { previews: previews.filter(isApprovable), deleted });
  } finally {
    discardFolder(folder);
  }
}

/** Hooks do not run here, and Git LFS uploads from one. */
async function usesLfs(repository: ScratchRepository, files: string[]): Promise<boolean> {
  const answer = await repository.git(["check-attr", "-z", "--stdin", "filter"], files.join("\0"));
  return answer.includes("\0filter\0lfs\0");
}
