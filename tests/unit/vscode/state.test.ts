import { describe, expect, test } from "@jest/globals";
import { ExitCode, RunError } from "../../../src/lib/errors.ts";
import type { Finding } from "../../../src/schema/results/accessibility.ts";
import { failed } from "../../../src/schema/results/outcome.ts";
import { CardStore } from "../../../vscode/state/card-store.ts";
import { diagnosticsOf } from "../../../vscode/state/diagnostic-data.ts";
import { functionsIn } from "../../../vscode/state/functions.ts";
import { approve, type Run, record } from "../../../vscode/state/goldens.ts";
import { selectionOf } from "../../../vscode/state/scope.ts";
import { IMAGES, outcomeOf, result, SCOPE } from "./support.ts";

const FAINT = { rule: "contrast", level: "warning", message: "Faint.", fix: "Darken it." } as Finding;

function storeWith(...previews: ReturnType<typeof result>[]): CardStore {
  const store = new CardStore(IMAGES);
  store.update(SCOPE, outcomeOf(...previews));
  return store;
}

describe("the card store", () => {
  test("keeps the last image of a preview that fails, and marks it at its function", () => {
    const store = storeWith(result());
    store.update(SCOPE, outcomeOf(result({ status: "failed", image: undefined, error: { message: "Boom." } })));
    expect(store.cards[0]?.pictures.image).toBe("card.png");
    expect(diagnosticsOf(store)).toMatchObject([{ line: 7, code: "render", message: "Boom.\nIn Plain." }]);
  });

  test("drops the cards of a file whose previews are gone, and takes no other file's", () => {
    const store = storeWith(result(), result({ id: "other", file: "src/Other.kt" }));
    expect(store.cards).toHaveLength(1);
    store.update(SCOPE, failed(new RunError(ExitCode.noMatch, "No match.")));
    expect(store).toMatchObject({ cards: [], failure: undefined });
  });

  test("keeps findings only while the image is the same", () => {
    const store = storeWith(result());
    store.addFindings([result({ findings: [FAINT] })]);
    store.update(SCOPE, outcomeOf(result({ line: 9 })));
    expect(diagnosticsOf(store)).toMatchObject([{ line: 9, level: "warning", code: "contrast" }]);
    store.update(SCOPE, outcomeOf(result({ sha256: "b" })));
    expect(diagnosticsOf(store)).toEqual([]);
  });

  test("marks once what several variants share", () => {
    const variants = ["Day", "Night"].map((name) => result({ id: name, params: { name }, findings: [FAINT] }));
    expect(diagnosticsOf(storeWith(...variants))).toMatchObject([
      { message: "Faint.\nDarken it.\nIn Plain (Day) and 1 more." },
    ]);
  });
});

test.each([
  ["src/Card.kt", "shop.Card.Plain--Dark", "shop.Card."],
  ["src/Card.android.kt", "shop.Card.android.Plain", "shop.Card.android."],
  ["src/My Card.kt", "My_Card.Plain--1a2b3c", "My_Card."],
])("%s is selected by the start of its ids", (file, id, filter) => {
  expect(selectionOf({ root: "/shop", file }, [result({ id })])).toEqual({ module: [":app"], filter });
});

test.each([
  ["moved by an unsaved edit", "Plain", "fun Plainer() {}\n\n@Preview fun Plain() = Plain(1)", [2]],
  ["with a name in backticks", "a (b) c", "private fun `a (b) c`() {}", [0]],
  ["with its name on the next line", "Plain", "fun\nPlain() {}", [0]],
  ["that was removed", "Plain", "fun Other() = Plain()", []],
])("finds the row of a function %s", (_, name, text, rows) => {
  expect(functionsIn(SCOPE, [result({ function: name })], text).map(({ row }) => row)).toEqual(rows);
});

describe("writing goldens", () => {
  const seen = [{ key: ":app/desktop/shop.Card.Plain", sha256: "a" }];
  const engineWith = (sha256: string, calls: unknown[]): Run => {
    return async (name, selection) => {
      calls.push([name, selection.id]);
      return outcomeOf(result({ status: name === "verify" ? "changed" : "recorded", sha256 }));
    };
  };

  test("approves the image that was seen", async () => {
    const calls: unknown[] = [];
    expect(await approve(engineWith("a", calls), [result()], seen)).toBe(1);
    expect(calls.at(-1)).toEqual(["approve", ["shop.Card.Plain"]]);
  });

  test("never approves another", async () => {
    const calls: unknown[] = [];
    await expect(approve(engineWith("b", calls), [result()], seen)).rejects.toThrow("changed since it was shown");
    expect(calls).toEqual([["verify", ["shop.Card.Plain"]]]);
  });

  test("a preview that fails is not reported as recorded", async () => {
    const run: Run = async () => outcomeOf(result({ status: "failed", error: { message: "Boom." } }));
    await expect(record(run, [result()])).rejects.toThrow("Boom.");
  });
});
