import { describe, expect, test } from "@jest/globals";
import type { DiscoveredFunction } from "../../../../src/pipeline/discover/compiled.ts";
import { refusalOf, screenOf, valueIndexOf, warningsOf } from "../../../../src/pipeline/plan/shot-details.ts";
import {
  call,
  declaration,
  discovered,
  expanded,
  plan,
  planOne,
  planWithProvider,
  provided,
} from "../../support/previews.ts";

test("a preview carries its place, its arguments without defaults, its screen and its warnings", () => {
  const preview = planOne({ file: "app/Card.kt", line: 7, previews: [{ widthDp: 320, group: "", locale: "fr_FR" }] });
  expect(preview.info).toMatchObject({ module: ":app", function: "Plain", file: "app/Card.kt", line: 7 });
  expect(preview.info.params).toEqual({ widthDp: 320, locale: "fr_FR" });
  expect(screenOf(preview).width).toBe(880);
  expect(warningsOf(preview)).toEqual([expect.stringContaining("fr_FR")]);
});

test("annotations that say the same are one preview", () => {
  const previews = plan(
    discovered({ previews: [{}, { name: "Dark" }, { fontScale: 1 }, { name: "Dark", group: "" }] }),
  );
  expect(previews.map((shot) => [shot.id, refusalOf(shot)])).toEqual([
    ["app.Card.Plain", undefined],
    ["app.Card.Plain--Dark", undefined],
  ]);
});

test("previews come in the order of file and line, whatever the order of the classes", () => {
  const at = (name: string, file: string, line: number) =>
    discovered({ declaration: declaration({ name }), file, line });
  const previews = plan(at("Third", "a.kt", 1), at("Second", "B.kt", 10), at("First", "B.kt", 9));
  expect(previews.map(({ info }) => info.function)).toEqual(["First", "Second", "Third"]);
});

describe("refusals", () => {
  test.each<[Partial<DiscoveredFunction>, string]>([
    [{ composable: false }, "Plain is not a composable."],
    [{ needsReceiver: true }, "Plain has a receiver or context parameters, which nothing supplies."],
    [{ call: call({ name: "title", hasDefault: false }) }, 'The parameter "title" of Plain has no value.'],
    [{ call: call(provided("a"), provided("b")) }, "Plain has more than one @PreviewParameter."],
    [
      { previews: [{ device: "spec:width=8000px,height=8001px" }] },
      "A screen of 8000x8001 pixels is over the limit of 64 megapixels.",
    ],
  ])("%#: the preview stays in the plan with its reason", (overrides, message) => {
    expect(refusalOf(planOne(overrides))).toEqual({ message, hint: expect.any(String) });
  });

  test.each<[string, Partial<DiscoveredFunction>]>([
    ["a default value", { call: call({ name: "title", hasDefault: true }) }],
    ["one provider among defaults", { call: call({ name: "title", hasDefault: true }, provided("user")) }],
    ["exactly 64 megapixels", { previews: [{ device: "spec:width=8000px,height=8000px" }] }],
  ])("%s is no reason", (_, overrides) => {
    expect(refusalOf(planOne(overrides))).toBeUndefined();
  });

  test("both previews that share an id are refused, and no other", () => {
    const member = declaration({ packageName: "a", fileName: "b.kt", owners: ["C"] });
    const topLevel = declaration({ packageName: "a.b", fileName: "C.kt" });
    const previews = plan(
      ...[member, declaration(), topLevel].map((it, line) => discovered({ declaration: it, line })),
    );
    const collision = "Another preview also has the id a.b.C.Plain.";
    expect(previews.map((shot) => refusalOf(shot)?.message)).toEqual([collision, undefined, collision]);
  });
});

describe("a provider's values", () => {
  test("each get an id and a golden, even under one display name", async () => {
    const values = await expanded([planWithProvider()], ["", "Ada", "Ada"]);
    expect(values.map((shot) => [valueIndexOf(shot), shot.id, shot.fileName])).toEqual([
      [0, "app.Card.Plain--4e0ffe_0", "app.Card.Plain.cdc37929-0.png"],
      [1, "app.Card.Plain--4e0ffe_1-Ada", "app.Card.Plain--Ada.cdc37929-1.png"],
      [2, "app.Card.Plain--4e0ffe_2-Ada", "app.Card.Plain--Ada.cdc37929-2.png"],
    ]);
  });

  test("may number 1,000", async () => {
    expect(await expanded([planWithProvider()], Array(1000).fill(""))).toHaveLength(1000);
  });

  test.each([
    [0, "app.Users gives no values."],
    [1001, "app.Users gives more than 1,000 values."],
  ])("that number %i are one failure", async (count, message) => {
    const previews = await expanded([planWithProvider()], Array(count).fill(""));
    expect(previews.map((shot) => refusalOf(shot)?.message)).toEqual([message]);
  });
});
