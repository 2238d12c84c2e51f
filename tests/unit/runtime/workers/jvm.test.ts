import { expect, test } from "@jest/globals";
import { argumentFile } from "../../../../src/runtime/workers/jvm.ts";

test.each([
  ["-Xmx1g", '"-Xmx1g"'],
  ["", '""'],
  ["/My App/a.jar:/b.jar", '"/My App/a.jar:/b.jar"'],
  ["C:\\new\\temp\\", String.raw`"C:\\new\\temp\\"`],
  ['-Dname="x"', String.raw`"-Dname=\"x\""`],
  ["#it's", '"#it\'s"'],
  ["a\r\nb", String.raw`"a\r\nb"`],
  ["$&画", '"$&画"'],
])("%j is written as %s, on a line of its own", (argument, line) => {
  expect(argumentFile([argument, "Main"])).toBe(`${line}\n"Main"\n`);
});
