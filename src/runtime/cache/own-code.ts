import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { statOf } from "../../lib/fingerprint.ts";
import type { TargetModel } from "../../schema/wire/model.ts";
import { ownClasspath } from "../workers/jvm.ts";
import { ABSENT, type Digests, digestInArchive, digestOf, readInArchive } from "./digests.ts";

/** A class of the user's in one of these may replace a library's. See `UserClasspath.kt`. */
const LIBRARY_FOLDERS = ["androidx", "kotlin", "kotlinx", "org/jetbrains"];

interface Entry {
  path: string;
  /** Decides whether it hides a library's file of the same name, or is hidden by it. */
  librariesBefore: number;
  /** Absent for a folder. */
  archive?: Map<string, string>;
}

/** The classes and Java resources that the project builds itself, in all the modules that a target runs with. */
export class OwnCode {
  private readonly entries: Entry[];

  constructor(
    target: TargetModel,
    private readonly digests: Digests,
  ) {
    this.entries = ownClasspath(target).map((path, index) => ({
      path,
      librariesBefore: target.runtimeClasspath.indexOf(path) - index,
      archive: statOf(path)?.isFile() ? digests.archive(path) : undefined,
    }));
  }

  /** Of all that the classpath has under one name. */
  named(name: string): string {
    const found = this.find(name).map(({ librariesBefore, digest }) => `${librariesBefore} ${digest}`);
    return found.length === 0 ? ABSENT : digestOf(found.join());
  }

  /** Tells where among the libraries the files of this name are. */
  placesOf(name: string): string {
    return this.find(name)
      .map(({ librariesBefore }) => librariesBefore)
      .join();
  }

  /** The content of each file of this name. */
  copies(name: string): Uint8Array[] {
    return this.find(name).flatMap(({ path, archive }) =>
      archive ? (readInArchive(path, name) ?? []) : readFileSync(join(path, name)),
    );
  }

  all(): string {
    const digests = this.entries.map(({ path, archive }) => (archive ? [...archive].sort() : this.digests.tree(path)));
    return digestOf(JSON.stringify(digests));
  }

  /** Of the names that could replace a class of Kotlin or Compose, which a worker loads without asking for them. */
  replacements(): string {
    const folders = this.entries.filter(({ archive }) => !archive).map(({ path }) => path);
    const trees = folders.flatMap((folder) => LIBRARY_FOLDERS.map((name) => join(folder, name)));
    return digestOf(trees.flatMap((tree) => namesBelow(tree)).join("\n"));
  }

  private find(name: string): (Entry & { digest: string })[] {
    if (posix.normalize(name).startsWith("..")) throw new Error(`${name} is outside the classpath.`);
    return this.entries.flatMap((entry) => {
      const { path, archive } = entry;
      const digest = archive ? digestInArchive(archive, name) : this.digests.shallow(join(path, name));
      return digest === ABSENT ? [] : { ...entry, digest };
    });
  }
}

function namesBelow(folder: string): string[] {
  return statOf(folder)?.isDirectory() ? readdirSync(folder, { recursive: true, encoding: "utf8" }).sort() : [];
}
