import { expect, test } from "@jest/globals";
import { EditSeries } from "./support/edit-series.ts";
import {
  DESKTOP,
  expectedBars,
  KNOBS,
  type Knob,
  PROGRAM_PREVIEW,
  turn,
  writeProgram,
} from "./support/edited-program.ts";
import { Picture } from "./support/picture.ts";
import { renderLive } from "./support/sidecar.ts";

const series = new EditSeries(DESKTOP);
const { project } = series;

test("each kind of edit of code is compiled without Gradle, with the files that it reaches", async () => {
  const reasons: Partial<Record<Knob, string>> = {};
  for (const knob of KNOBS) {
    turn(series.state, knob, 100);
    const { bars, reason, ranGradle } = await series.saveAndRender();
    expect({ knob, bars, ranGradle }).toEqual({
      knob,
      bars: expectedBars(series.state),
      ranGradle: reason !== undefined,
    });
    if (reason) reasons[knob] = reason;
  }
  expect(reasons).toEqual({ resource: expect.stringContaining("red.txt is gone, or no Kotlin source") });
});

test("a new file is found by a later edit, and a changed name that Java uses goes to Gradle", async () => {
  const [fresh, caller] = ["app/src/main/kotlin/fresh/Fresh.kt", "app/src/main/kotlin/live/Caller.kt"];
  project.write(fresh, "package fresh\nconst val FRESH = 1\nfun make() = 1");
  expect((await series.saveAndRender()).ranGradle).toBe(false);
  project.write(caller, "package live\nfun calling() = fresh.make()");
  expect((await series.saveAndRender()).ranGradle).toBe(false);

  project.write("app/src/main/java/Old.java", "class Old { int value = fresh.FreshKt.FRESH; }");
  await series.saveAndRender();
  project.edit(fresh, "FRESH = 1", "FRESH = 2");
  expect((await series.saveAndRender()).reason).toBe("Old.java may use FRESH, and only Gradle can compile it");
});

test("a changed signature that breaks another file is an error there", async () => {
  const user = "app/src/main/kotlin/live/User.kt";
  project.write(`${DESKTOP.kit}/src/main/kotlin/kit/Used.kt`, "package kit\nfun used() = 1");
  project.write(user, "package live\nfun using() = kit.used()");
  await series.saveAndRender();
  project.edit(`${DESKTOP.kit}/src/main/kotlin/kit/Used.kt`, "used()", "used(count: Int)");
  const { error } = await renderLive(project, ["--id", PROGRAM_PREVIEW]);
  expect(error.problems).toMatchObject([{ file: user, line: 2 }]);
});

test("a random series of edits always shows what a clean build does", () => series.checkRandomEdits(40));

test("an edit that is undone after another tool has built it does not stay", async () => {
  writeProgram(project, DESKTOP, { ...series.state, plain: 200 }, series.written);
  await project.gradle([":app:classes"]);
  const { bars, reason } = await series.saveAndRender();
  expect([bars, reason]).toEqual([expectedBars(series.state), "another build has run"]);
});

test("a common file of a multiplatform module reaches the modules that use it", async () => {
  const filter = ["--filter", "OtherModulesResources"];
  const before = new Picture((await renderLive(project, filter)).previews[0]).size[0];
  project.edit("shared/src/commonMain/kotlin/shared/Greeting.kt", "padding(4.dp)", "padding(8.dp)");
  const { previews, reason } = await renderLive(project, filter);
  expect([new Picture(previews[0]).size[0] - before, reason]).toEqual([22, undefined]);

  project.edit("shared/src/commonMain/composeResources/values/strings.xml", "</string>", " again</string>");
  expect(new Picture((await renderLive(project, filter)).previews[0]).size[0]).toBeGreaterThan(before + 50);
});

test("a new subclass of a sealed type breaks a `when` in a file that never names it", async () => {
  const types = "app/src/main/kotlin/live/Sealed.kt";
  project.write(types, "package live\nsealed interface Shape\nobject Square : Shape\n");
  project.write("app/src/main/kotlin/live/Sides.kt", "package live\nfun sides(it: Shape) = when (it) { Square -> 4 }");
  await series.saveAndRender();
  project.edit(types, "object Square", "object Heptagon : Shape\nobject Square");
  const { error } = await renderLive(project, ["--id", PROGRAM_PREVIEW]);
  expect(error.problems).toMatchObject([{ file: "app/src/main/kotlin/live/Sides.kt", line: 2 }]);
});

test("an edit to another module's multipreview changes the previews that wear it", async () => {
  const annotation = "design/tokens/src/main/kotlin/tokens/Narrow.kt";
  project.write(
    annotation,
    "package tokens\n@androidx.compose.ui.tooling.preview.Preview(widthDp = 16) annotation class Narrow",
  );
  project.write(
    "app/src/main/kotlin/live/Wearer.kt",
    "package live\n@tokens.Narrow @androidx.compose.runtime.Composable fun Wearer() = tokens.Swatch(androidx.compose.ui.graphics.Color.Red)",
  );
  const width = async () => new Picture((await renderLive(project, ["--filter", "Wearer"])).previews[0]).size[0];
  const before = await width();
  project.edit(annotation, "widthDp = 16", "widthDp = 32");
  expect(await width()).toBe(2 * before);
});
