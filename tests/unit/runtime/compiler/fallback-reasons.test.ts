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

const declared = (kind: Declared["kind"], name: string | undefined, digest = "a"): Declared[] => [
  { key: `${name}`, name, digest, kind },
];

test.each([
  ["nothing", declared("plain", "Used"), declared("plain", "Used"), undefined],
  ["a signature", declared("plain", "Alone"), declared("plain", "Alone", "b"), /signature of Alone/],
  ["a removal", declared("plain", "Alone"), [], /signature of Alone/],
  ["a public one made private", declared("plain", "Used"), declared("private", "Used"), /signature of Used/],
  ["a private one made public", declared("private", "Used"), declared("plain", "Used"), /Used is new/],
  ["a private signature", declared("private", "Used"), declared("private", "Used", "b"), undefined],
  ["an unmentioned addition", [], declared("plain", "Alone"), undefined],
  ["a mentioned addition", [], declared("plain", "Used"), /Used is new/],
  ["a new operator", [], declared("plain", undefined), /is new/],
  ["a used constant's value", declared("constant", "Used"), declared("constant", "Used", "b"), /constant Used/],
  ["nothing of a used constant", declared("constant", "Used"), declared("constant", "Used"), undefined],
  ["an unused constant's value", declared("constant", "Alone"), declared("constant", "Alone", "b"), undefined],
  ["a file with a used inline function", declared("inlined", "Used"), declared("inlined", "Used"), /inline/],
  ["a file with an unused inline function", declared("inlined", "Alone"), declared("inlined", "Alone"), undefined],
])("a change of %s", (_, before, after, doubt) => {
  const found = fallbackForDeclarations(before, after, (name) => name === "Used");
  expect(found).toEqual(doubt && expect.stringMatching(doubt));
});

const compiler: CompilerModel = {
  classpath: ["/kotlinc.jar"],
  arguments: [],
  plugins: ["/a/kotlin-compose-compiler-plugin-embeddable-2.2.21.jar", "/a/kotlin-scripting-jvm-2.2.21.jar"],
  libraries: [],
  outputDir: "/classes",
  hasProcessors: false,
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
