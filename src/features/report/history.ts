// Earlier goldens from git, in a fixed number of processes however many goldens there are.
import { posix } from "node:path";
import type { Version } from "../../schema/page-data.ts";
import { gitOutput, readBlobs } from "./git-objects.ts";
import type { ImageSet } from "./image-set.ts";

const MAX_VERSIONS = 8;
const MAX_COMMITS = 1000;
/** A line of `git log --raw`, up to the id of the new content. */
const CHANGE = /^\n?:\d+ \d+ \w+ (\w+) /;

interface Change extends Omit<Version, "picture"> {
  blob: string;
}

/**
 * Returns each golden's versions, newest first. Earlier `files` get the size budget first. Without git, it is empty.
 */
export async function goldenHistory(root: string, files: string[], images: ImageSet): Promise<Map<string, Version[]>> {
  const history = new Map<string, Version[]>();
  const inProject = files.filter((file) => !file.startsWith("../"));
  if (inProject.length === 0) return history;
  const changes = await listChanges(root, inProject);
  const ids = new Set([...changes.values()].flat().map(({ blob }) => blob));
  if (ids.size === 0) return history;

  const blobs = await readBlobs(root, [...ids]);
  for (const [file, ofFile] of changes) {
    const versions = ofFile.flatMap(({ blob, ...commit }) => {
      const bytes = blobs.get(blob);
      const picture = bytes && images.addBytes(bytes);
      return picture ? [{ ...commit, picture }] : [];
    });
    if (versions.length > 0) history.set(file, versions);
  }
  return history;
}

async function listChanges(root: string, files: string[]): Promise<Map<string, Change[]>> {
  const folders = new Set(files.map((file) => posix.dirname(file)));
  const format = ["-z", "--raw", "--no-abbrev", "--relative", "--no-color", "--format=%h%x00%as%x00%an%x00%s"];
  // The user's configuration must not change what is listed, or how.
  const plain = ["--no-renames", "--no-follow", "--no-show-signature", "--root"];
  const scope = [`--max-count=${MAX_COMMITS}`, "--diff-filter=AM", "--", ...folders];
  const fields = (await gitOutput(root, ["log", ...format, ...plain, ...scope])).toString().split("\0");

  const changes = new Map(files.map((file): [string, Change[]] => [file, []]));
  let header: string[] = [];
  for (let index = 0; index < fields.length; ) {
    const blob = CHANGE.exec(fields[index] ?? "")?.[1];
    if (blob === undefined) {
      header = fields.slice(index, index + 4);
      index += 4;
      continue;
    }
    const [commit = "", date = "", author = "", subject = ""] = header;
    const ofFile = changes.get(fields[index + 1] ?? "");
    if (ofFile && ofFile.length < MAX_VERSIONS) ofFile.push({ commit: commit.trim(), date, author, subject, blob });
    index += 2;
  }
  return changes;
}
