import { expect, test } from "@jest/globals";
import { getInsights } from "../../../../src/commands/context/insights.ts";
import { fileHash } from "../../../../src/pipeline/plan/ids.ts";
import { HEADER, projectWith, QUIET, SOURCES } from "./support.ts";

const SCREEN = `${HEADER}@Composable fun Home(model: Model = viewModel()) { Home(title = model.title) }
@Composable fun Home(title: String) { LazyColumn { rows() } }
fun LazyListScope.rows() { item { Entry(icon = ::Icon) } }
@Composable fun Entry(icon: @Composable () -> Unit) { Styles.Label() }
@Composable fun Icon() {}
object Styles {
  @Composable fun Label() {}
  @Composable fun Unused() {}
}
@Composable internal fun Hidden() {}
@Composable fun rememberThing(): Int = 1
@Preview @Composable fun HomePreview() { Home(title = "a") }
`;
const CATALOG = `[versions]
kotlin = "2.1.20"
[libraries]
bom = { module = "androidx.compose:compose-bom", version = "2025.01.00" }
[plugins]
kotlin = { id = "org.jetbrains.kotlin.android", version.ref = "kotlin" }
`;

test("counts, reads versions and finds what no preview reaches", async () => {
  const project = projectWith({
    "Screen.kt": SCREEN,
    "app/src/main/AndroidManifest.xml": "",
    "gradle/libs.versions.toml": CATALOG,
    "gradle/wrapper/gradle-wrapper.properties": "distributionUrl=gradle-8.11.1-bin.zip",
  });
  const { text, data } = await getInsights({ project }, QUIET);
  expect(data.modules).toEqual([
    { path: ":app", platforms: ["android"], files: 1, composables: 8, previews: 1, goldens: 0 },
  ]);
  expect(data.versions).toEqual({ Kotlin: "2.1.20", "Compose BOM": "2025.01.00", Gradle: "8.11.1" });
  expect(data.unreached.composables.map(({ name, line }) => `${name}:${line}`)).toEqual(["Home:4", "Styles.Unused:11"]);
  expect(text).toContain("Next: Run composeproof record: 1 preview has no golden.");
});

test("the next step moves on as the project does", async () => {
  const card = `${HEADER}@Composable fun Card() {}\n`;
  const previewed = `${card}@Preview @Composable fun CardPreview() { Card() }`;
  const goldens = {
    [`app/src/test/snapshots/desktop/app.Card.CardPreview.${fileHash("app.Card.CardPreview")}.png`]: "",
    "app/src/test/snapshots/another-tool.png": "",
  };
  const insightsOf = async (files: Record<string, string>) =>
    (await getInsights({ project: projectWith(files) }, QUIET)).data;

  expect((await insightsOf({})).nextStep).toContain("Write a composable");
  expect((await insightsOf({ "Card.kt": card })).nextStep).toBe(`Add a @Preview for Card (${SOURCES}/Card.kt:4).`);
  expect(await insightsOf({ "Card.kt": previewed, ...goldens })).toMatchObject({
    totals: { goldens: 1 },
    nextStep: expect.stringContaining("composeproof verify"),
  });
});
