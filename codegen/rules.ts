import { basename } from "node:path";
import type { SourceFile } from "ts-morph";

/** An accessibility rule is named after its file. @param list The file that imports every rule. */
export function rulesView(list: SourceFile): object {
  const paths = list.getImportDeclarations().map((it) => it.getModuleSpecifierValue());
  return { names: paths.filter((path) => path.startsWith("./rules/")).map((path) => basename(path, ".ts")) };
}
