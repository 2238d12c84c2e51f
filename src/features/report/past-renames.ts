// Git's own detection of renames compares bytes, and a changed PNG shares next to none with its predecessor.
import { posix } from "node:path";
import { groupBy } from "../../lib/lists.ts";
import { looksLikeOurs } from "../../pipeline/plan/ids.ts";
import { TARGET_FOLDER } from "../../pipeline/store/golden-files.ts";
import { type Candidate, lazySketch } from "../renames/candidates.ts";
import { pairRenames } from "../renames/pairing.ts";
import { changesOf, type FileChange } from "./git-log.ts";
import { readBlobs } from "./git-objects.ts";

/** Gives each of the `additions` that was a rename the file that its commit deleted for it. */
export async function predecessorsOf(root: string, additions: FileChange[]): Promise<Map<FileChange, string>> {
  const all = await changesOf(root, [...new Set(additions.map(({ commit }) => commit))]);
  const goldens = all.filter(({ file, kind }) => kind !== "modified" && looksLikeOurs(posix.basename(file)));
  const commits = [...groupBy(goldens, ({ commit }) => commit).values()].filter((changes) =>
    changes.some(({ kind }) => kind === "deleted"),
  );
  const blobs =
    commits.length > 0 ? await readBlobs(root, [...new Set(commits.flat().map(({ blob }) => blob))]) : new Map();

  const oldNames = new Map<string, string | undefined>();
  for (const changes of commits) {
    const deleted = changes.filter(({ kind }) => kind === "deleted");
    const added = changes.filter(({ kind }) => kind === "added");
    const candidateOf = (change: FileChange): Candidate => asCandidate(change, blobs.get(change.blob));
    const pairs = pairRenames(deleted.map(candidateOf), added.map(candidateOf));
    for (const [index, change] of added.entries()) oldNames.set(keyOf(change), deleted[pairs[index] ?? -1]?.file);
  }
  return new Map(
    additions.flatMap((addition) => {
      const oldName = oldNames.get(keyOf(addition));
      return oldName === undefined ? [] : [[addition, oldName] as const];
    }),
  );
}

function keyOf({ commit, file }: FileChange): string {
  return `${commit} ${file}`;
}

function asCandidate({ file, blob }: FileChange, bytes: Buffer | undefined): Candidate {
  const folders = posix.dirname(file).split("/");
  const belowRoot = folders.slice(folders.indexOf("snapshots") + 1);
  return {
    module: folders[0] ?? "",
    platform: belowRoot.find((name) => TARGET_FOLDER.test(name)) ?? "",
    name: posix.basename(file),
    pixels: blob,
    sketch: lazySketch(() => bytes),
    hasLastingFunction: false,
  };
}
