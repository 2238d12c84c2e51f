import { expect, test } from "@jest/globals";
import { BLACK, GREEN, Picture } from "./support/picture.ts";
import { listed, preview, shortName, TestProject } from "./support/project.ts";

const project = new TestProject("versions");

const REAL_WRAPPER = `package versions

import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.*

class Replacing : PreviewWrapperProvider {
    @Composable
    override fun Wrap(content: @Composable () -> Unit) = Verdict(true)
}

@Preview
@PreviewWrapper(Replacing::class)
@Composable
fun Wrapped() = Verdict(false)
`;

async function expectAllRight(count: number) {
  const run = await project.json(["render"]);
  expect([run.error, ...run.previews.flatMap(({ error, warnings }) => error ?? warnings ?? [])]).toEqual([undefined]);
  const verdicts = run.previews.filter((it) => it.function !== "Text");
  expect(verdicts.filter((it) => new Picture(it).center !== GREEN).map(shortName)).toEqual([]);
  expect(new Picture(preview(run, "Text")).count(BLACK)).toBeGreaterThan(500);
  expect(run.previews).toHaveLength(count);
  expect(listed((await project.json(["list"])).previews)).toEqual(listed(run.previews));
}

test("the oldest pair: Kotlin 2.0.21 and Compose 1.7.3", () => expectAllRight(9));

test("the newest pair: Kotlin 2.3.21 and Compose 1.12.1", async () => {
  project.edit("gradle.properties", "2.0.21", "2.3.21");
  project.edit("gradle.properties", "1.7.3", "1.12.1");
  project.remove("src/main/kotlin/androidx/Preview.kt");
  project.write("src/main/kotlin/versions/Wrapper.kt", REAL_WRAPPER);
  await expectAllRight(10);
});
