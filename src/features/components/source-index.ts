// Compiled code names a file only by its name and a hash of its package. This finds the project's file for those.
import { basename } from "node:path";
import { readIfPresent } from "../../lib/files.ts";
import { packageOf } from "../../lib/kotlin-package.ts";
import { groupBy } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import { guessLayout } from "../../pipeline/discover/layout.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { Target } from "../../pipeline/model/target.ts";
import type { CallSite } from "../../schema/wire/components.ts";

const FUNCTION_HEADER = /^[^/*"]*?\bfun\s[^(]*?([\p{L}\p{N}_]+|`[^`]+`)\s*\(/u;

interface SourceFile {
  path: string;
  packageHash: string;
  lines: string[];
}

export class SourceIndex {
  private readonly pathsByName: Map<string, string[]>;
  private readonly filesByName = new Map<string, SourceFile[]>();

  /** Of two paths that both fit a call, as in two source sets, the first is taken. */
  constructor(
    private readonly root: string,
    paths: string[],
  ) {
    this.pathsByName = groupBy([...new Set(paths)], (path) => basename(path));
  }

  /** Undefined for a library's call. The line is checked too, since the renderer must infer the file of a branch. */
  fileOf(name: string, { fileName, packageHash, line }: CallSite): string | undefined {
    const file = this.filesNamed(fileName).find((it) => it.packageHash === packageHash && hasCall(it, name, line));
    return file && portableRelative(this.root, file.path);
  }

  /** The function that a line is in: the nearest one above it that is indented less. */
  functionAt(file: string, line: number): string | undefined {
    const source = this.filesNamed(basename(file)).find(({ path }) => portableRelative(this.root, path) === file);
    const lines = source?.lines.slice(0, line) ?? [];
    const indentOf = (text = ""): number => text.search(/\S/);
    const isAround = (text: string, index: number): boolean =>
      index === line - 1 || indentOf(text) < indentOf(lines.at(-1));
    const header = lines.findLast((text, index) => FUNCTION_HEADER.test(text) && isAround(text, index));
    return FUNCTION_HEADER.exec(header ?? "")?.[1]?.replaceAll("`", "");
  }

  private filesNamed(fileName: string): SourceFile[] {
    const files = this.filesByName.get(fileName) ?? this.pathsByName.get(fileName)?.map(readSource) ?? [];
    this.filesByName.set(fileName, files);
    return files;
  }
}

function readSource(path: string): SourceFile {
  const text = readIfPresent(path)?.toString() ?? "";
  return { path, packageHash: hashOfPackage(packageOf(text)), lines: text.split("\n") };
}

function hasCall({ lines }: SourceFile, name: string, line: number): boolean {
  const isOnLine = (written: string): boolean => lines[line - 1]?.includes(written) === true;
  return isOnLine(name) || lines.flatMap((text) => text.split(`.${name} as `)[1]?.trim() ?? []).some(isOnLine);
}

/** Gradle may have described only the target's own module, so the files of the others are found by their folders. */
export function sourceIndexOf({ root, options }: Project, { target }: Target): SourceIndex {
  const own = guessLayout(root, options.variant);
  const layouts = [own, ...own.otherBuilds.map((folder) => guessLayout(folder, options.variant))];
  const modules = layouts.flatMap((layout) => layout.modules);
  const isUsed = ({ path }: { path: string }): number => Number(target.moduleDependencies.includes(path));
  const files = modules.toSorted((a, b) => isUsed(b) - isUsed(a)).flatMap((module) => module.files);
  const compiled = files.filter(({ platforms }) => platforms.includes(target.platform));
  return new SourceIndex(root, [...target.sources, ...[...compiled, ...files].map(({ path }) => path)]);
}

/** The compiler writes the absolute value of Java's `hashCode`. */
function hashOfPackage(name: string): string {
  const hash = name.split("").reduce((sum, unit) => (Math.imul(sum, 31) + unit.charCodeAt(0)) | 0, 0);
  return Math.abs(hash).toString(36);
}
