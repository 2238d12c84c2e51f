import { delimiter } from "node:path";
import { expect, test } from "@jest/globals";
import { compilerArguments } from "../../../../src/runtime/compiler/arguments.ts";
import {
  fallbackForDeclarations,
  fallbackForTarget,
  fallbackForText,
} from "../../../../src/runtime/compiler/fallback-reasons.ts";
import type { Declared } from "../../../../src/schema/wire/compile.ts";
import type { CompilerModel, TargetModel } from "../../../../src/schema/wire/model.ts";

const compiler: CompilerModel = {
  classpath: ["/kotlinc.jar"],
  arguments: [],
  plugins: ["/a/kotlin-compose-compiler-plugin-embeddable-2.2.21.jar", "/a/kotlin-scripting-jvm-2.2.21.jar"],
  libraries: [],
  outputDir: "/classes",
  processors: [],
};

test.each([
  [{}, undefined],
  [{ plugins: ["/a/symbol-processing-2.1.21-2.0.2.jar"] }, undefined],
  [{ outputDir: "/before-instrumenting" }, /rewrites/],
  [{ plugins: ["/a/metro-compiler-1.0.jar"] }, /metro-compiler/],
  [{ classpath: [] }, /did not say/],
])("a target compiled with %j", (change, doubt) => {
  const target = { compiler: { ...compiler, ...change }, runtimeClasspath: ["/classes"] } as TargetModel;
  expect(fallbackForTarget(target)).toEqual(doubt && expect.stringMatching(doubt));
});

test("expect and actual go to Gradle", () => {
  const texts = ["internal actual fun a() = 1", "expect\nclass A", "val expected = 1"];
  expect(texts.map((text) => fallbackForText(text) !== undefined)).toEqual([true, true, false]);
});

test("the project's own options are kept, and those of the whole compilation are replaced", () => {
  const options = "plugin:compose:sourceInformation=true,plugin:compose:reportsDestination=/r,plugin:other:list=a,b";
  const given = [
    "-d",
    "/classes",
    "-Werror",
    "-module-name",
    "app",
    "-Xplugin=/old.jar",
    "-Xfragments=a",
    "-P",
    options,
  ];
  expect(compilerArguments({ ...compiler, arguments: given }, ["/copy"], ["/lib.jar"], ["/A.kt"])).toEqual([
    ...["-Werror", "-module-name", "app", "-P", "plugin:compose:sourceInformation=true", "-P", "plugin:other:list=a,b"],
    ...["-Xdisable-default-scripting-plugin", `-Xplugin=${compiler.plugins[0]}`, "-Xfriend-paths=/copy"],
    ...["-classpath", `/copy${delimiter}/lib.jar`, "/A.kt"],
  ]);
});

test.each([
  ["plain", "Card", "", undefined],
  ["plain", undefined, "", /operator/],
  ["plain", "Card", "class Card", /processors may read the signature of Card/],
  ["plain", "Card", "class Row", undefined],
  ["inlined", "Card", "fun Card", undefined],
])("an affected %s declaration named %s, where processors read %j", (kind, name, input, reason) => {
  expect(fallbackForDeclarations([{ kind, name } as Declared], input)).toEqual(reason && expect.stringMatching(reason));
});
