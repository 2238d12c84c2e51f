import { expect, test } from "@jest/globals";
import { scanBody } from "./support.ts";

const optionsIn = (body: string) => scanBody(body).flatMap(({ options }) => options);

test.each<[string, object]>([
  ["@CaptureAt(500)", { millis: [500] }],
  ["@lib.CaptureAt(-1, SLOW * 2,)", { millis: [-1, 600] }],
  ["@CaptureAt(millis = [1, 2])", { millis: [1, 2] }],
  ["@CaptureAt(1, *intArrayOf(2, 3))", { millis: [1, 2, 3] }],
  ["@CaptureAnimation(100, 200, frameMillis = 10)", { fromMillis: 100, toMillis: 200, frameMillis: 10 }],
  ["@CaptureScroll(ScrollCapture.TOP, END, horizontal = true)", { positions: ["TOP", "END"], horizontal: true }],
  [
    "@ScrollingPreview([ScrollMode.LONG], 9, false, ScrollAxis.HORIZONTAL)",
    { modes: ["LONG"], maxScrollPx: 9, reduceMotion: false, axis: "HORIZONTAL" },
  ],
  ["@ScrollingPreview(mode = ScrollMode.TOP)", { mode: "TOP" }],
  [
    "@RoboComposePreviewOptions(arrayOf(ManualClockOptions(500L), ManualClockOptions()))",
    { manualClockOptions: [{ advanceTimeMillis: 500 }, {}] },
  ],
  ["@PreviewScreenshot(1_000)", { renderDelay: 1000 }],
])("%s reads as the class scan reports it", (annotation, expected) => {
  const options = optionsIn(`const val SLOW = 300\n@Preview ${annotation} fun A() {}`);
  expect(options.map((option) => [option.arguments, option.unresolved])).toEqual([[expected, []]]);
});

test("aliases are undone", () => {
  const imports = "import lib.CaptureScroll as Scrolls\nimport lib.ScrollCapture.END as BOTTOM";
  expect(optionsIn(`${imports}\n@Scrolls(BOTTOM) fun A() {}`)).toMatchObject([
    { name: "CaptureScroll", arguments: { positions: ["END"] } },
  ]);
});

test.each([
  ["val line: Int", { line: 3 }],
  ["vararg val millis: Int", { millis: [3] }],
])("a declaration with %s names the positional argument", (parameters, expected) => {
  const [option] = optionsIn(`annotation class CaptureAt(${parameters})\n@CaptureAt(3) fun A() {}`);
  expect(option?.arguments).toEqual(expected);
});

test("an option on a multipreview adds to one of the same name on the function", () => {
  const options = optionsIn("@Preview @CaptureAt(1) annotation class Early\n@Early @CaptureAt(2) fun A() {}");
  expect(options.map((option) => option.arguments.millis)).toEqual([[1], [2]]);
});

test("a multipreview that has an option's name is still a multipreview", () => {
  const [found] = scanBody("@Preview annotation class PreviewScreenshot\n@PreviewScreenshot fun A() {}");
  expect(found?.previews).toHaveLength(1);
});

test("a library's constant is unresolved", () => {
  expect(optionsIn("@CaptureAt(lib.SLOW) fun A() {}")).toMatchObject([{ unresolved: ["millis"] }]);
});
