import { expect } from "@jest/globals";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

const SOURCE = `package app
import androidx.compose.ui.tooling.preview.Preview
@Composable fun Price(amount: Int) { Framed { Text() } }
@Composable fun Price(written: String, isBold: Boolean) { Text() }
@Composable inline fun Framed(content: @Composable () -> Unit) { content() }
@Composable fun Rare() { Text() }
@Composable fun Common() { Text() }
@Composable fun Checkout() { Common(); Rare() }
@Composable fun Settings() { Common() }
@Composable fun rememberTotal(): Int = 1
@Preview @Composable fun Cart() { Price(1) }
@Preview @Composable fun Menu() { Text() }
`;
const composed = {
  Cart: ["app.Cart (Ui.kt:10)", "app.Price (Ui.kt:2)", "androidx.compose.material3.Text (Text.kt:90)"],
  Menu: ["app.Menu (Ui.kt:11)", "androidx.compose.material3.Text (Text.kt:90)"],
};

function project(...broken: string[]) {
  const functions = ["Cart", "Menu", ...broken].map((name) => compiled(name));
  const behaviours = Object.fromEntries(broken.map((name) => [name, "throwsOwn" as const]));
  return fakeProject({ functions, composed, behaviours }, { "build.gradle.kts": "", "src/main/kotlin/Ui.kt": SOURCE });
}

const functionsOf = ({ result }: { result: { previews: { function: string }[] } }) =>
  result.previews.map((preview) => preview.function);

posixTest("--shows keeps the previews in which a function ran, by any end of its name", async () => {
  const { options } = project();
  const showing = async (shows: string) => functionsOf(await runCommand("list", { ...options, shows }));
  expect(await showing("Price")).toEqual(["Cart"]);
  expect(await showing("material3.Text")).toEqual(["Cart", "Menu"]);
  expect(await showing("Framed")).toEqual(["Cart"]);
});

posixTest("a preview is rendered once for --shows, and is not called reused", async () => {
  const { options, requests } = project();
  const { result } = await runCommand("record", { ...options, shows: "Price" });
  expect(result).toMatchObject({ previews: [{ status: "recorded" }], reuse: { rendered: 1, reused: 0 } });
  expect(requests().flatMap(({ render }) => render?.call.methodName ?? [])).toEqual(["Cart", "Menu"]);
});

posixTest("a preview that fails may show it too, so it fails the run", async () => {
  const run = await runCommand("render", { ...project("Broken").options, shows: "Price" });
  expect([run.exitCode, ...functionsOf(run).sort()]).toEqual([2, "Broken", "Cart"]);
  expect(run.result.notes).toContainEqual(expect.stringContaining("1 preview may or may not show Price"));
});

posixTest.each([
  ["Rare", "Add a @Preview that calls it"],
  ["Prise", "Did you mean Price?"],
  ["rice", "no composable of that name"],
])("--shows %s checks nothing, so it does not pass", async (shows, hint) => {
  const { result, exitCode } = await runCommand("verify", { ...project().options, shows });
  expect([exitCode, result.error]).toEqual([
    3,
    { message: `No preview shows ${shows}.`, hint: expect.stringContaining(hint) },
  ]);
});

posixTest("coverage lists what never ran, the most called first, and tells overloads apart", async () => {
  const { result, exitCode } = await runCommand("coverage", project().options);
  const { composables, unshown = [] } = "coverage" in result ? (result.coverage ?? {}) : {};
  expect([exitCode, composables]).toEqual([0, 7]);
  expect(unshown.map(({ name, line, callers }) => `${name}:${line} ${callers}`)).toEqual([
    "Common:7 2",
    "Rare:6 1",
    "Price:4 0",
    "Checkout:8 0",
    "Settings:9 0",
  ]);
});
