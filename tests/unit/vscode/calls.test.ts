import { expect, test } from "@jest/globals";
import type { PlacedCall } from "../../../src/schema/results/layout.ts";
import { callAt, callsAtCursor, columnOfCall, enclosingAt } from "../../../vscode/state/calls.ts";
import { SCOPE } from "./support.ts";

const SOURCE = `@Composable
private fun Cart() {
    val title = format("Text(")
    Column(
        Modifier.padding(8.dp),
    ) {
        Row { Text(title) }
    }
}
val other = 1`;

function call(name: string, line: number, size: number, more: Partial<PlacedCall> = {}): PlacedCall {
  return { name, file: SCOPE.file, line, bounds: { x: 0, y: 0, width: size, height: size }, window: 0, ...more };
}

const CALLS = [
  call("Cart", 20, 100, { file: "src/Shop.kt" }),
  call("Column", 4, 100),
  call("Row", 7, 50),
  call("Text", 7, 20),
  call("Text", 7, 10, { file: "src/Other.kt" }),
];

test.each([
  ["the modifiers of a declaration", 1, 0, ["Cart"]],
  ["a line that draws nothing", 2, 25, ["Cart"]],
  ["an argument", 4, 20, ["Column"]],
  ["the indent", 6, 0, ["Row"]],
  ["the inner call of a line", 6, 16, ["Text"]],
  ["a closing brace", 7, 4, ["Column"]],
  ["no function", 9, 3, []],
])("a cursor in %s", (_, row, column, names) => {
  for (const source of [SOURCE, SOURCE.replaceAll("\n", "\r\n")]) {
    const cursor = { ...SCOPE, enclosing: enclosingAt(source, row, column) };
    expect(callsAtCursor(CALLS, cursor).map(({ name }) => name)).toEqual(names);
  }
});

test("a pixel is of the smallest call, the deepest of equal ones, and the front window", () => {
  expect([15, 70, 200].map((x) => callAt(CALLS, { x, y: 0 })?.name)).toEqual(["Text", "Column", undefined]);
  expect(callAt([...CALLS, call("Dialog", 9, 90, { window: 1 })], { x: 15, y: 0 })?.name).toBe("Dialog");
});

test("the cursor goes to the call's own name", () => {
  expect(["Text", "Gone", undefined].map((name) => columnOfCall("  TextRow { Text(a) }", name))).toEqual([12, 2, 2]);
});
