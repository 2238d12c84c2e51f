import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parseDevice } from "../../../../src/pipeline/plan/device.ts";

function read(text: string): string | undefined {
  const device = parseDevice(text);
  return device && `${device.width}x${device.height}@${device.dpi}${device.round ? " round" : ""}`;
}

test.each([
  ["id:pixel_5", "1080x2340@440"],
  ["id:pixel_7_pro", "1440x3120@560"],
  ["id:pixel_9_pro_fold", "2076x2152@390"],
  ["id:pixel_tablet", "2560x1600@320"],
  ["id:Nexus 7", "800x1280@213"],
  ["id:Nexus 7 2013", "1200x1920@320"],
  ["id:wearos_small_round", "384x384@320 round"],
  ["id:wearos_large_round", "454x454@320 round"],
  ["id:wearos_square", "360x360@320"],
  ["id:automotive_1024p_landscape", "1024x768@160"],
  ["name:Nexus 10", "2560x1600@320"],
  ["name:Pixel 4 XL", "1440x3040@560"],
  ["name:Wear OS Small Round", "384x384@320 round"],
  ["name:Television (1080p)", "1920x1080@320"],
  ["spec:width=411dp,height=891dp", "1079x2339@420"],
  ["spec:width=673dp,height=841dp", "1767x2208@420"],
  ["spec:width=1280dp,height=800dp,dpi=240", "1920x1200@240"],
  ["spec:width=1280dp,height=800dp,dpi=240,orientation=portrait", "1200x1920@240"],
  ["spec:width=411dp,height=891dp,orientation=landscape,dpi=420", "2339x1079@420"],
  ["spec:width=100px,height=200px,orientation=portrait", "100x200@420"],
  ["spec:width=100.5dp,height=200dp,dpi=320", "201x400@320"],
  ["spec: height = 200px , width = 100px ", "100x200@420"],
  ["spec:width=100px,height=200px,cutout=tall,navigation=buttons,hasCamera=true", "100x200@420"],
  ["spec:width=100px,height=200px,dpi=213", "100x200@220"],
  ["spec:width=100px,height=200px,dpi=400", "100x200@420"],
  ["spec:width=100px,height=200px,dpi=1", "100x200@120"],
  ["spec:width=100px,height=200px,dpi=9000", "100x200@640"],
  ["spec:width=100px,height=100px,isRound=true", "100x100@420 round"],
  ["spec:width=100px,height=100px,isRound=false,chinSize=0px", "100x100@420"],
  ["spec:width=100px,height=100px,chinSize=8px", "100x100@420 round"],
  ["spec:parent=pixel_5,orientation=landscape", "2340x1080@440"],
  ["spec:parent=wearos_small_round,navigation=buttons", "384x384@320 round"],
  ["spec:id=reference_phone,shape=Normal,width=411,height=891,unit=dp,dpi=420", "1079x2339@420"],
  ["spec:shape=Round,width=300,height=300,unit=px,dpi=240", "300x300@240 round"],
])("%s is %s", (text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each([
  "",
  "pixel_5",
  "id:",
  "id:PIXEL_5",
  "id:constructor",
  "name:",
  "name:Nokia 3310",
  "spec:",
  "spec:width=100dp",
  "spec:width=100,height=200",
  "spec:width=100dp,height=200px",
  "spec:width=0dp,height=200dp",
  "spec:width=-100dp,height=200dp",
  "spec:width=0.1px,height=200px",
  "spec:width=100dp,height=200dp,dpi=0",
  "spec:width=100dp,height=200dp,dpi=high",
  "spec:width=100dp,height=200dp,orientation=sideways",
  "spec:parent=nokia",
])("%j is no device", (text) => {
  expect(read(text)).toBeUndefined();
});

test("a spec in dp gives the nearest whole pixels, whatever the order of its keys", () => {
  const side = fc.integer({ min: 1, max: 4000 });
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const property = fc.property(side, side, fc.constantFrom(120, 160, 260, 440, 640), order, (w, h, dpi, indexes) => {
    const entries = [`width=${w}dp`, `height=${h}dp`, `dpi=${dpi}`];
    const expected = `${Math.round((w * dpi) / 160)}x${Math.round((h * dpi) / 160)}@${dpi}`;
    expect(read(`spec:${indexes.map((index) => entries[index]).join(",")}`)).toBe(expected);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test("a mangled spec gives a usable screen or nothing", () => {
  const SPEC = "spec:width=411dp,height=891dp,dpi=420,orientation=portrait";
  const junk = fc.constantFrom("", ..."0.,=-e \n", "NaN", "px", "9".repeat(400));
  const property = fc.property(fc.nat(SPEC.length), fc.nat(3), junk, (at, cut, inserted) => {
    expect(read(SPEC.slice(0, at) + inserted + SPEC.slice(at + cut)) ?? "none").toMatch(
      /^(none|[1-9]\d*x[1-9]\d*@[1-9]\d\d)$/,
    );
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
