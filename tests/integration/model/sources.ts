// The files that a tree of the model stands for.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FILE, MODULES, PACKAGE, type Preview, type Tree } from "./model.ts";

export const TEMPLATE = join(import.meta.dirname, "project");

const CHATTER = 'tasks.configureEach { doFirst { print("[start] ") } }\n';
const HEADER = `package ${PACKAGE}

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
`;

/** Each file's text, by its path from the root. */
export function sourcesOf(tree: Tree): Map<string, string> {
  const settings = template("settings.gradle");
  const files = new Map<string, string>();
  files.set("settings.gradle", tree.dropped ? settings.replace(`include("${tree.dropped}")\n`, "") : settings);
  for (const module of MODULES) {
    const script = `${module}/build.gradle`;
    files.set(script, template(script) + (tree.chatty === module ? CHATTER : ""));
    const functions = tree.previews.filter((preview) => preview.module === module).map(functionOf);
    files.set(`${module}/src/main/kotlin/${FILE}.kt`, HEADER + functions.join(""));
  }
  return files;
}

function functionOf({ name, label, color, isBroken }: Preview): string {
  return `
@Preview${label && `(name = "${label}")`}
@Composable
fun ${name}() {
    check(${!isBroken})
    Box(Modifier.size(4.dp).background(Color(0xff${color})))
}
`;
}

function template(path: string): string {
  return readFileSync(join(TEMPLATE, path), "utf8");
}
