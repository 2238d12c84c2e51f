import { resolve } from "node:path";
import { BranchStore } from "../../features/pull-request/branch-store.ts";
import type { Forge } from "../../features/pull-request/forge.ts";
import { type ImageStore, UrlStore } from "../../features/pull-request/image-store.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";

const DEFAULT_BRANCH = "composeproof-images";

export interface PullRequestOptions extends ProjectOptions {
  /**
   * The number of the pull or merge request. Default: the one that started the job.
   * @value N
   * @integer
   */
  pullRequest?: number;
  /**
   * The branch that holds the images. Default: composeproof-images.
   * @value NAME
   */
  imagesBranch?: string;
  /**
   * Keep the images under this URL, and on no branch.
   * @value URL
   */
  imagesUrl?: string;
  /**
   * With --images-url: the folder that is served there.
   * @value DIR
   */
  imagesDir?: string;
}

export function imageStoreOf(options: PullRequestOptions, forge: Forge, env: NodeJS.ProcessEnv): ImageStore {
  const { imagesBranch, imagesUrl, imagesDir } = options;
  if (!imagesUrl) return new BranchStore(forge, imagesBranch || DEFAULT_BRANCH, env);
  if (!/^https?:\/\//.test(imagesUrl))
    throw new RunError(ExitCode.usage, "--images-url must start with https:// or http://.");
  return new UrlStore(imagesUrl, imagesDir ? resolve(imagesDir) : undefined);
}
