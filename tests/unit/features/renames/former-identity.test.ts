import { expect, test } from "@jest/globals";
import { changesSince } from "../../../../src/features/renames/changes.ts";
import { IdentityFinder } from "../../../../src/features/renames/former-identity.ts";
import { onScreen, type Shot } from "../../../../src/pipeline/plan/shot.ts";
import type { Declaration, PreviewParams } from "../../../../src/schema/wire/declaration.ts";
import { declaration, expanded, planOne, planWithProvider } from "../../support/previews.ts";

const shot = (params: PreviewParams, place: Partial<Declaration> = {}): Shot =>
  planOne({ previews: [params], declaration: declaration(place) });
const LONG = {
  packageName: "com.example.shop.feature.checkout.confirmation.ui.components",
  name: "OrderConfirmationScreenWithEverythingPreview",
};

function follow(old: Shot, present: Shot, others: Shot[] = []) {
  const identity = new IdentityFinder([present, ...others]).find(old.fileName, present);
  const former = { id: old.id, module: ":app", platform: "desktop", golden: old.fileName, goldenPixels: "" } as const;
  return { id: identity?.id, changes: changesSince({ ...former, ...identity }, present) };
}

test.each<[Shot, Shot, string[]]>([
  [shot({ group: "A" }), shot({ group: "A" }, { name: "Total" }), ["function: Plain → Total"]],
  [shot({}), shot({}, { fileName: "Tile.kt", packageName: "lib" }), ["file: Card.kt → Tile.kt", "package: app → lib"]],
  [shot({ showBackground: true }), shot({ showBackground: true, group: "Cards" }), ['group: none → "Cards"']],
  [shot({ showBackground: true }), shot({}), ["showBackground: true → none"]],
  [shot({ widthDp: 200 }), shot({ widthDp: 240 }), ["widthDp: 200 → 240"]],
  [shot({ name: "Wide", widthDp: 713 }), shot({ name: "Wide", widthDp: 240 }), ["widthDp: 713 → 240"]],
  [shot({ name: "Big font", fontScale: 1.5 }), shot({ name: "Big font", fontScale: 2 }), ["fontScale: 1.5 → 2"]],
  [shot({ name: "Dark theme", uiMode: 32 }), shot({ name: "Night", uiMode: 32 }), ['name: "Dark theme" → "Night"']],
  [shot({ name: "A" }), onScreen(shot({ name: "A" }), { theme: "light" }), ["matrix cell: none → light"]],
  [
    onScreen(shot({ name: "A" }), { locale: "fr", theme: "dark" }),
    shot({ name: "A" }),
    ["matrix cell: fr-dark → none"],
  ],
  [shot({ name: "Dark theme" }, LONG), shot({ name: "Dark theme", group: "A" }, LONG), ['group: none → "A"']],
])("case %#: the old id and what changed are worked out from the golden's name", (old, present, changes) => {
  expect(follow(old, present)).toEqual({ id: old.id, changes });
});

test("a group is found if another preview still has it, and else is said to be unknown", () => {
  const [old, present] = [shot({ group: "Lists" }), shot({ group: "Cards" })];
  expect(follow(old, present, [shot({ group: "Lists" }, { name: "Other" })]).changes).toEqual([
    'group: "Lists" → "Cards"',
  ]);
  expect(follow(old, present)).toEqual({
    id: undefined,
    changes: [expect.stringContaining("an argument of @Preview")],
  });
});

test("a provider's value has its old index and display name", async () => {
  const [, old] = await expanded([planWithProvider()], ["Ann", "Bo Li"]);
  const [present] = await expanded([planWithProvider()], ["Bo Li", "Ann"]);
  expect(follow(old, present)).toEqual({ id: old.id, changes: ["provider's index: 1 → 0"] });
});
