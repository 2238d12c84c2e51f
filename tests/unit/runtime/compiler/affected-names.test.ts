import { expect, test } from "@jest/globals";
import { AffectedNames } from "../../../../src/runtime/compiler/affected-names.ts";
import type { Declared } from "../../../../src/schema/wire/compile.ts";

function member(kind: Declared["kind"], name: string, digest = "a"): Declared {
  return { key: name, name, owner: "shop/CardKt", isClass: false, digest, kind };
}

function type(name: string, digest: string, kind: Declared["kind"] = "plain"): Declared {
  return { key: `shop/${name}`, name, owner: `shop/${name}`, isClass: true, digest, kind };
}

function after(before: Declared[], now: Declared[]) {
  const names = new AffectedNames();
  names.add(before, now);
  return names;
}

test.each([
  ["nothing", [member("plain", "price")], [member("plain", "price")], false],
  ["a signature", [member("plain", "price")], [member("plain", "price", "b")], true],
  ["a removal", [member("plain", "price")], [], true],
  ["an addition", [], [member("plain", "price")], true],
  ["a private addition, which may clash", [], [member("private", "price")], true],
  ["a public one made private", [member("plain", "price")], [member("private", "price")], true],
  ["a private one made public", [member("private", "price")], [member("plain", "price")], true],
  ["a private signature", [member("private", "price")], [member("private", "price", "b")], false],
  ["a constant's value", [member("constant", "price")], [member("constant", "price", "b")], true],
  ["nothing of a constant", [member("constant", "price")], [member("constant", "price")], false],
  ["a file with an inline function", [member("inlined", "price")], [member("inlined", "price")], true],
])("a change of %s", (_, before, now, reachesUsers) => {
  expect(after(before, now).usedIn("val total = price() * 2") !== undefined).toBe(reachesUsers);
});

test("a name counts only as a whole word, and Java is reached by the name of the file's class", () => {
  const names = after([], [member("plain", "price"), member("plain", "old price")]);
  const texts = ["priceless", "import shop.price as cost", "CardKt.getPrice()", "`old price`()"];
  expect(texts.map((text) => names.usedIn(text) !== undefined)).toEqual([false, true, true, true]);
});

test("a changed class reaches what hands it out, through a private class and in a later module too", () => {
  const names = after([type("Item", "a")], [type("Item", "b")]);
  const users = [type("Cart", "Lshop/Line;"), type("Line", "Lshop/Item;", "private"), member("plain", "other")];
  names.add(users, users);
  const later = new AffectedNames([names]);
  const loader = [member("plain", "load", "Lshop/Cart;")];
  later.add(loader, loader);
  expect(["load().size", "Line", "other"].map((text) => later.usedIn(text))).toEqual(["load", undefined, undefined]);
});
