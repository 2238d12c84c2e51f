// Earlier goldens from git, in a bounded number of processes however many goldens there are.
import { posix } from "node:path";
import { groupBy } from "../../lib/lists.ts";
import type { Version } from "../../schema/page-data.ts";
import { changesIn, type FileChange } from "./git-log.ts";
import { readBlobs } from "./git-objects.ts";
import type { ImageSet } from "./image-set.ts";
import { predecessorsOf } from "./past-renames.ts";

const MAX_VERSIONS = 8;
const MAX_RENAMES = 4;

/** A golden's past, as far as it has been followed. */
interface Trail {
  /** The name under which to look further. */
  name: string;
  /** Newest first. */
  changes: FileChange[];
}

/**
 * Returns each golden's versions, newest first. Earlier `files` get the size budget first. Without git, it is empty.
 */
export async function goldenHistory(root: string, files: string[], images: ImageSet): Promise<Map<string, Version[]>> {
  const inProject = files.filter((file) => !file.startsWith("../") && !file.includes("\n"));
  const trails = new Map(inProject.map((file): [string, Trail] => [file, { name: file, changes: [] }]));
  let open = [...trails.values()];
  for (let renames = 0; renames <= MAX_RENAMES && open.length > 0; renames++) open = await follow(root, open);

  const changes = [...trails].map(([file, trail]) => [file, distinctVersions(trail.changes)] as const);
  const ids = new Set(changes.flatMap(([, ofFile]) => ofFile.map(({ blob }) => blob)));
  const history = new Map<string, Version[]>();
  if (ids.size === 0) return history;

  const blobs = await readBlobs(root, [...ids]);
  for (const [file, ofFile] of changes) {
    const versions = ofFile.flatMap(({ blob, commit, date, author, subject }) => {
      const bytes = blobs.get(blob);
      const picture = bytes && images.addBytes(bytes);
      return picture ? [{ commit, date, author, subject, picture }] : [];
    });
    if (versions.length > 0) history.set(file, versions);
  }
  return history;
}

/** Adds what happened under each trail's present name. Returns the trails that go on under an earlier one. */
async function follow(root: string, trails: Trail[]): Promise<Trail[]> {
  const folders = new Set(trails.map(({ name }) => posix.dirname(name)));
  const written = (await changesIn(root, [...folders])).filter(({ kind }) => kind !== "deleted");
  const byFile = groupBy(written, ({ file }) => file);
  const starts = new Map<Trail, FileChange>();
  for (const trail of trails) {
    // Another preview may have taken the name after the rename.
    const renamedAt = trail.changes.at(-1)?.time ?? Number.POSITIVE_INFINITY;
    const changes = (byFile.get(trail.name) ?? []).filter(
      (it) => it.time <= renamedAt && !trail.changes.some(({ commit }) => commit === it.commit),
    );
    trail.changes.push(...changes);
    const first = changes.at(-1);
    if (first?.kind === "added" && distinctVersions(trail.changes).length < MAX_VERSIONS) starts.set(trail, first);
  }
  if (starts.size === 0) return [];

  const oldNames = await predecessorsOf(root, [...starts.values()]);
  const renamed = [...starts].filter(([, addition]) => oldNames.has(addition));
  for (const [trail, addition] of renamed) trail.name = oldNames.get(addition) ?? trail.name;
  return renamed.map(([trail]) => trail);
}

/** A move that changed no byte is no version. The commit that made those bytes stands for it. */
function distinctVersions(changes: FileChange[]): FileChange[] {
  return changes.filter(({ blob }, index) => blob !== changes[index + 1]?.blob).slice(0, MAX_VERSIONS);
}
