import { readAnnotations } from "./annotations.ts";
import type { Cursor } from "./cursor.ts";
import type { KotlinFile } from "./tree.ts";

export const DECLARATION_KEYWORDS = new Set(["fun", "val", "var", "class", "interface", "object", "typealias"]);

/** Reads the file annotations, package and imports, and leaves the cursor at the first declaration. */
export function readHeader(cursor: Cursor, path: string): KotlinFile {
  const file: KotlinFile = {
    path,
    packageName: "",
    imports: new Map(),
    starImports: [],
    definitions: [],
    functions: [],
    properties: [],
  };
  // The keywords are searched for rather than expected, so that a half-typed line does not hide the imports below it.
  let endOfHeader = 0;
  while (!cursor.atEnd() && !endsHeader(cursor)) {
    if (cursor.spelling() === "@") {
      readAnnotations(cursor, []);
    } else if (cursor.accept("package")) {
      file.packageName = readPath(cursor).join(".");
      endOfHeader = cursor.index;
    } else if (cursor.peek()?.kind === "import" || cursor.spelling() === "import") {
      readImport(cursor, file);
      endOfHeader = cursor.index;
    } else {
      cursor.skip();
    }
  }
  cursor.index = endOfHeader;
  return file;
}

function endsHeader(cursor: Cursor): boolean {
  return DECLARATION_KEYWORDS.has(cursor.spelling());
}

function readImport(cursor: Cursor, file: KotlinFile): void {
  let path = cursor.take("import")?.text;
  if (path === undefined) {
    cursor.accept("import");
    path = readPath(cursor).join(".") + (cursor.accept("*") ? ".*" : "");
  }
  if (path.endsWith(".*")) {
    file.starImports.push(path.slice(0, -".*".length));
    return;
  }
  const visibleName = cursor.accept("as") ? cursor.takeName() : path.slice(path.lastIndexOf(".") + 1);
  if (!visibleName) return;
  const namesakes = file.imports.get(visibleName);
  if (namesakes) namesakes.push(path);
  else file.imports.set(visibleName, [path]);
}

function readPath(cursor: Cursor): string[] {
  const segments: string[] = [];
  do {
    if (cursor.peek()?.startsLine && (cursor.spelling() === "import" || endsHeader(cursor))) break;
    const segment = cursor.takeName();
    if (segment === undefined) break;
    segments.push(segment);
  } while (cursor.accept("."));
  return segments;
}
