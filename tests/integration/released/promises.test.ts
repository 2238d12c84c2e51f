import { expect, test } from "@jest/globals";
import { brokenPromises } from "./support/promises.ts";

const card = { id: "Card", error: { message: "It threw" } };
const released = { exitCode: 4, previews: [card], checks: [{ name: "JDK" }] };

test.each([
  ["a new field", { previews: [{ ...card, seconds: 1 }] }],
  ["another message", { previews: [{ ...card, error: { message: "It failed" } }] }],
  ["one more check", { checks: [{ name: "Node.js" }, { name: "JDK" }] }],
])("%s keeps the promises", (_, change) => {
  expect(brokenPromises(released, { ...released, ...change })).toEqual([]);
});

test.each([
  ["another exit code", { exitCode: 1 }],
  ["another id", { previews: [{ ...card, id: "card" }] }],
  ["a dropped message", { previews: [{ ...card, error: {} }] }],
  ["a message of another type", { previews: [{ ...card, error: { message: ["It threw"] } }] }],
  ["one more preview", { previews: [card, card] }],
  ["a renamed check", { checks: [{ name: "Java" }] }],
])("%s breaks one", (_, change) => {
  expect(brokenPromises(released, { ...released, ...change })).toHaveLength(1);
});
