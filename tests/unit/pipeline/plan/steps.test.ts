import { expect, test } from "@jest/globals";
import { captureAfter, readSteps } from "../../../../src/pipeline/plan/steps.ts";

test.each([
  ["click:Save", { action: "click", target: "Save" }],
  ["expect:At 10:30", { action: "expect", target: "At 10:30" }],
  ["type:Link=https://a.example/?b=c", { action: "type", target: "Link", value: "https://a.example/?b=c" }],
  ["key:shift+tab", { action: "key", value: "Shift+Tab" }],
  ["wait:0500", { action: "wait", value: "500" }],
  ["back", { action: "back" }],
])("%s is read", (written, step) => {
  expect(readSteps([written])).toEqual({ steps: [step], refusal: undefined });
});

test.each([
  ["clik:Save", /Did you mean click\?/],
  ["constructor:Save", /is not known/],
  ["click: ", /needs a text/],
  ["type:Name", /type:FIELD=TEXT/],
  ["key:F13", /the keys are Enter/],
  ["wait:-1", /milliseconds/],
  ["wait:600001", /up to 600000/],
  ["back:twice", /takes nothing/],
])("%s is refused with the way out", (written, words) => {
  const { refusal } = readSteps(["back", written]);
  expect(`${refusal?.message} ${refusal?.hint}`).toMatch(words);
});

test("there is a limit to the number of steps", () => {
  expect(readSteps(Array(50).fill("back")).refusal).toBeUndefined();
  expect(readSteps(Array(51).fill("back")).refusal?.message).toContain("more than 50");
});

test("an image is named by the last step that does something, unless it has a name", () => {
  const steps = ["click:Menu", "click:Share", "wait:10", "expect:Sent"];
  expect(captureAfter(steps, "", false).label).toBe("after-click-Share");
  expect(captureAfter(steps, "Shared post", false).label).toBe("Shared-post");
});

test("an animation has no frames for expectations", () => {
  expect(captureAfter(["click:A", "expect:B", "back"], "", true).request.animation?.frameCount).toBe(11);
});
