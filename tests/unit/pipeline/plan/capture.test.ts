import { expect, test } from "@jest/globals";
import { withValues } from "../../../../src/pipeline/plan/plan.ts";
import { refusalOf } from "../../../../src/pipeline/plan/shot-details.ts";
import { describeShot } from "../../../../src/pipeline/plan/shot-results.ts";
import type { OptionAnnotation } from "../../../../src/schema/wire/declaration.ts";
import { discovered, plan, planOne } from "../../support/previews.ts";

type Arguments = OptionAnnotation["arguments"];

const planWith = (name: string, written: Arguments) => plan(discovered({ options: [{ name, arguments: written }] }));
const endings = (previews: { id: string }[]) => previews.map(({ id }) => id.replace("app.Card.Plain", ""));

test.each<[string, Arguments, string[]]>([
  ["CaptureAt", { millis: [0, 500, 500, 600_000] }, ["--at0ms", "--at500ms", "--at600000ms"]],
  ["CaptureAt", { millis: [] }, [""]],
  ["CaptureAnimation", {}, ["--anim0-1000ms"]],
  ["CaptureAnimation", { toMillis: 15_000 }, ["--anim0-15000ms"]],
  ["CaptureScroll", { positions: [] }, ["--long"]],
  ["CaptureScroll", { positions: ["TOP", "END"] }, ["--top", "--end"]],
  ["CaptureScroll", { positions: ["TOP"], maxScrollPx: 9 }, ["--top"]],
  ["ScrollingPreview", {}, ["--end"]],
  ["ScrollingPreview", { mode: "LONG", reduceMotion: false }, ["--long"]],
  ["ScrollingPreview", { modes: ["TOP"], frameIntervalMs: 80 }, ["--top"]],
  ["RoboComposePreviewOptions", { manualClockOptions: [{}, { advanceTimeMillis: 7 }] }, ["--at0ms", "--at7ms"]],
  ["RoboComposePreviewOptions", { manualClockOptions: [] }, [""]],
  ["PreviewScreenshot", { renderDelay: 1000 }, ["--at1000ms"]],
  ["PreviewScreenshot", { renderDelay: 0 }, [""]],
])("@%s(%j) gives %j", (name, written, expected) => {
  const previews = planWith(name, written);
  expect(endings(previews)).toEqual(expected);
  expect(previews.filter(refusalOf)).toEqual([]);
});

test.each<[string, Arguments]>([
  ["CaptureAt", { millis: 5 }],
  ["CaptureAt", { millis: [5], unit: "SECONDS" }],
  ["CaptureAnimation", { name: "fade" }],
  ["CaptureScroll", { horizontal: "yes" }],
  ["ScrollingPreview", { speed: 3 }],
  ["RoboComposePreviewOptions", { manualClockOptions: [5] }],
  ["PreviewScreenshot", { renderDelay: "long" }],
])("@%s(%j) has another shape and is ignored", (name, written) => {
  // Only the function still has the annotation.
  const planned = planWith(name, written).map((shot) => ({ ...shot, function: { ...shot.function, options: [] } }));
  expect(planned).toEqual([planOne()]);
});

test.each<[string, Arguments, object]>([
  [
    "CaptureAnimation",
    { fromMillis: 100, toMillis: 201, frameMillis: 25 },
    { atMillis: 100, animation: { frameCount: 5, frameMillis: 25 } },
  ],
  ["CaptureScroll", { maxScrollPx: 900 }, { scroll: { to: "long", horizontal: false, maxPixels: 900 } }],
  ["ScrollingPreview", { axis: "HORIZONTAL" }, { scroll: { to: "end", horizontal: true } }],
])("what the label of @%s(%j) leaves out is in the request and the hash", (name, written, capture) => {
  const [preview] = planWith(name, written);
  expect(preview?.info.capture).toEqual(capture);
  expect(preview?.id).toMatch(/-[0-9a-f]{6}$/);
});

test("captures with one label and different limits have different ids", () => {
  const options = [100, 200].map((maxScrollPx) => ({ name: "CaptureScroll", arguments: { maxScrollPx } }));
  expect(new Set(endings(plan(discovered({ options })))).size).toBe(2);
});

test.each<[string, Arguments, string]>([
  ["CaptureAt", { millis: [-1] }, "negative"],
  ["PreviewScreenshot", { renderDelay: 600_001 }, "over 10 minutes"],
  ["CaptureAnimation", { fromMillis: 1000 }, "not after its start"],
  ["CaptureAnimation", { frameMillis: 0 }, "0 ms apart"],
  ["CaptureAnimation", { toMillis: 15_001 }, "301 frames"],
  ["CaptureScroll", { maxScrollPx: -1 }, "negative"],
])("@%s(%j) fails the preview", (name, written, message) => {
  const refusal = { message: expect.stringContaining(message), hint: expect.any(String) };
  expect(planWith(name, written).map(refusalOf)).toMatchObject([refusal]);
});

test("an unsupported scroll mode is left out with a warning", () => {
  expect(planWith("ScrollingPreview", { modes: ["GIF", "TOP"] }).map((shot) => describeShot(shot))).toMatchObject([
    { id: "app.Card.Plain--top", warnings: [expect.stringContaining("GIF")] },
  ]);
});

test("every annotation and every value gets every capture", () => {
  const options = [{ name: "CaptureAt", arguments: { millis: [1, 2] } }];
  const previews = plan(discovered({ previews: [{ name: "A" }, { name: "B" }], options }));
  const values = previews.flatMap((preview) =>
    withValues([preview], [{ index: 0, displayName: "Ada", isSample: false }], {}),
  );
  expect(endings(values)).toEqual(["--A-at1ms_0-Ada", "--A-at2ms_0-Ada", "--B-at1ms_0-Ada", "--B-at2ms_0-Ada"]);
  expect(values[0]?.fileName).toMatch(/^app\.Card\.Plain--A-at1ms-Ada\.[0-9a-f]{8}-0\.png$/);
});
