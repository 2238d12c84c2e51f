import { expect, test } from "@jest/globals";
import { guessModulesOf } from "../../../../src/pipeline/discover/id-sources.ts";
import { folderWith } from "../../support/folders.ts";

const root = folderWith({
  "app/src/main/Card.kt": "// The card.\npackage shop.`in` // Ours.\n",
  "app/src/main/Twin.kt": "package both",
  "feed/src/main/Card.kt": "package feed;",
  "feed/src/main/Twin.kt": "package both",
  "feed/src/main/Row-2.android.kt": "",
  "other/src/main/Theme.kt": "package other",
});

test.each([
  [["shop.in.Card.Theme--Dark-1a2b3c"], [":app"]],
  [["feed.Card.Preview_0@fr"], [":feed"]],
  [["Row_2.android.Preview--1a2b3c"], [":feed"]],
  [["both.Twin.Preview"], [":app", ":feed"]],
  [
    ["shop.in.Card.A", "other.Theme.B"],
    [":app", ":other"],
  ],
  [["shop.in.Card.A", "shop.Generated.B"], []],
  [["both.Twin.A", "other.Theme.B"], []],
])("the ids %j narrow the build to %j", (ids, modules) => {
  expect(guessModulesOf(root, ids).map(({ path }) => path)).toEqual(modules);
});
