// What makes a run quick must change no pixel and no verdict.
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { BLUE, GREEN, Picture, RED } from "./support/picture.ts";
import { preview, TestProject } from "./support/project.ts";

const project = new TestProject("modules", (it) =>
  it.applyPlugin("app/build.gradle.kts", "design/tokens/build.gradle.kts"),
);
const TOKENS = "design/tokens/src/main/kotlin/tokens";

function previewOf(name: string, body: string, packageName = "tokens"): string {
  return `package ${packageName}
    import androidx.compose.ui.graphics.Color
    import tokens.Swatch
    @androidx.compose.ui.tooling.preview.Preview @androidx.compose.runtime.Composable
    fun ${name}() { ${body} }`;
}

/** A twin of :design:tokens, with the same libraries. */
function addTwin(source: string): void {
  project.edit("settings.gradle.kts", '"plain"', '"plain", "twin"');
  const script = project.read("design/tokens/build.gradle.kts");
  project.write("twin/build.gradle.kts", script.replace('":plain"', '":design:tokens"'));
  project.write("twin/src/main/kotlin/Probe.kt", source);
}

const PRINT_JVM = 'println("JVM " + java.lang.management.ManagementFactory.getRuntimeMXBean().pid)';
const XML_PARSER = "javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder()";
const JVM_LINE = /^JVM \d+\n$/;

/** A larger machine has room for a JVM for each module, and need not share one. */
function onTwoCores(): Record<string, string> {
  return { NODE_OPTIONS: `--require "${join(import.meta.dirname, "support/two-cores.cjs")}"` };
}

test("modules with the same libraries share a JVM, from the command line and in a parallel Gradle build", async () => {
  project.write(`${TOKENS}/Probe.kt`, previewOf("Probe", `${PRINT_JVM}; Swatch(Color.Red)`));
  addTwin(previewOf("Probe", `${PRINT_JVM}; Swatch(Color.Blue)`, "twin"));
  const { previews } = await project.json([
    "render",
    "--filter",
    "Probe",
    "--module",
    "design:tokens",
    "--module",
    "twin",
  ]);
  expect(previews.map((it) => new Picture(it).center)).toEqual([RED, BLUE]);
  expect(previews.map(({ output }) => output)).toEqual([expect.stringMatching(JVM_LINE), previews[0]?.output]);

  const tasks = [":design:tokens", ":twin"].flatMap((path) => [`${path}:composeproofRender`, "--filter=Probe"]);
  const { all } = await project.gradle([...tasks, "--parallel", "--max-workers=2", "--info"], { env: onTwoCores() });
  const jvms = all.match(/^ +JVM \d+$/gm) ?? [];
  expect(jvms).toEqual([expect.any(String), jvms[0]]);
});

test.each([
  ["java.io", 'java.io.File("colour.xml").readText().drop(3).take(8)'],
  ["an XML parser", `${XML_PARSER}.parse("colour.xml").documentElement.textContent`],
])("a preview that reads a file through %s finds it in its own module, as it is now", async (_, read) => {
  addTwin(previewOf("Probe", `Swatch(Color(${read}.toLong(16)))`, "twin"));
  project.write("design/tokens/colour.xml", "<c>FFFF0000</c>");
  for (const [text, colour] of [
    ["FF0000FF", BLUE],
    ["FF00FF00", GREEN],
  ]) {
    project.write("twin/colour.xml", `<c>${text}</c>`);
    // With nothing cached, the twin finds a JVM that runs in the other module's folder.
    const flags = colour === BLUE ? ["--no-cache"] : [];
    const run = await project.json(["render", "--module", "design:tokens", "--module", "twin", ...flags]);
    expect(new Picture(preview(run, "Probe")).center).toBe(colour);
  }
});

test("an unchanged module is not rendered again, and a change in what it depends on is", async () => {
  project.write(`${TOKENS}/Probe.kt`, previewOf("Probe", `${PRINT_JVM}; Swatch(Color(plain.brandColor()))`));
  const render = async (...flags: string[]) =>
    preview(await project.json(["render", "--module", "design:tokens", ...flags]), "Probe");
  const first = await render();
  expect(first.output).toMatch(JVM_LINE);
  const again = await render();
  expect(again).toMatchObject({ output: first.output, changed: false });
  expect(again).not.toHaveProperty("first");
  expect((await render("--no-cache")).output).not.toBe(first.output);
  project.write("plain/src/main/kotlin/plain/Brand.kt", "package plain\nfun brandColor(): Long = 0xFF00FF00");
  expect(new Picture(await render()).center).toBe(GREEN);
});

test("a library that looks for the user's class by name finds it", async () => {
  const lookUp = 'androidx.compose.ui.Modifier::class.java.classLoader.loadClass("tokens.ProbeKt")';
  project.write(`${TOKENS}/Probe.kt`, previewOf("Probe", `${lookUp}; Swatch(Color.Green)`));
  expect(new Picture(preview(await project.json(["render", "--module", "design:tokens"]), "Probe")).center).toBe(GREEN);
});
