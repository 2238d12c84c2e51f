import { expect } from "@jest/globals";
import type { Read } from "../../../../src/schema/wire/inputs.ts";
import { cachedProject } from "../../support/cached-project.ts";
import { posixTest } from "../../support/folders.ts";

const ACCESSOR = "app/String0Kt.class";
const STRINGS = "values/strings.cvr";
const LOADS_ACCESSOR: Read = { kind: "classpath", name: ACCESSOR };
const readsPart = (offset: number, size: number): Read => ({ kind: "filePart", name: `${offset} ${size} ${STRINGS}` });

function accessorsOf(strings: string[], digest = "same") {
  const items = strings.map((text, index) => {
    const offset = strings.slice(0, index).join("").length;
    return { id: `string:s${index}`, path: STRINGS, offset, size: text.length };
  });
  return [{ classFile: ACCESSOR, digest, items }];
}

/** A reads "tea", B reads "cake", and C makes the given reads. Returns a function that rebuilds and verifies. */
async function recorded(readsOfC: Read[] = []) {
  const reads = { A: [LOADS_ACCESSOR, readsPart(0, 3)], B: [LOADS_ACCESSOR, readsPart(3, 4)], C: readsOfC };
  const files = { [`classes/${STRINGS}`]: "teacake", [`classes/${ACCESSOR}`]: "3,4" };
  const project = cachedProject({ reads, accessors: accessorsOf(["tea", "cake"]) }, files);
  await project.run("record");
  return (strings: string[], digest?: string) => {
    project.write(`classes/${STRINGS}`, strings.join(""));
    project.write(`classes/${ACCESSOR}`, `${strings.map(({ length }) => length)}${digest ?? ""}`);
    project.changeScript({ accessors: accessorsOf(strings, digest) });
    return project.run("verify");
  };
}

posixTest.each([
  [["coffee", "cake"], "A", "The resource string:s0 changed."],
  [["tea", "bake"], "B", "The resource string:s1 changed."],
])("the strings %j render only %s", async (strings, name, reason) => {
  const verifyWith = await recorded();
  expect(await verifyWith(strings)).toMatchObject({ rendered: [name], reasons: [reason] });
});

posixTest("any other change to the accessor renders all that loaded it", async () => {
  const verifyWith = await recorded();
  const { rendered, reasons } = await verifyWith(["tea", "cake"], "other");
  expect([rendered, reasons[0]]).toEqual([["A", "B"], "The list of resources in app.String0Kt changed."]);
});

posixTest.each([
  ["a part that no accessor has", [LOADS_ACCESSOR, readsPart(4, 2)]],
  ["a part whose accessor it did not load", [readsPart(3, 4)]],
  ["the accessor, with a reader of its own", [LOADS_ACCESSOR]],
])("a preview that read %s is rendered after an edit to any string", async (_, reads) => {
  const verifyWith = await recorded(reads);
  expect((await verifyWith(["coffee", "cake"])).rendered).toEqual(["A", "C"]);
});
