import { expect, test } from "@jest/globals";
import { compilerThreadArgs } from "../../../../src/runtime/workers/jvm.ts";

test("one compiler thread is asked for only on two cores, and not beside the user's choice of compilers", () => {
  expect(compilerThreadArgs(["-Xmx3g"], 2)).toEqual(["-XX:CICompilerCount=1"]);
  expect(compilerThreadArgs([], 4)).toEqual([]);
  for (const arg of ["-XX:TieredStopAtLevel=4", "-XX:-TieredCompilation", "-XX:Flags=.hotspotrc", "@options"]) {
    expect(compilerThreadArgs([arg], 2)).toEqual([]);
  }
});
