import { expect, test } from "@jest/globals";
import { GREEN, Picture, RED } from "./support/picture.ts";
import { TestProject } from "./support/project.ts";
import { renderLive } from "./support/sidecar.ts";

const project = new TestProject("hilt");
const BUILD = "build.gradle.kts";
const SIDES = "src/main/kotlin/injected/Sides.kt";
const SWATCH = "src/main/kotlin/injected/Swatch.kt";

test("an app that Hilt rewrites needs no JVM of its own for each preview", async () => {
  const { exitCode, stderr } = await project.cli(["render", "--no-cache", "--verbose"]);
  expect([exitCode, stderr]).toEqual([0, expect.not.stringContaining("JVM of its own")]);
});

test.each(["KSP", "kapt"])("with Hilt on %s, only an edit that Hilt reads needs Gradle", async (tool) => {
  if (tool === "kapt") {
    project.edit(BUILD, 'id("com.google.devtools.ksp") version "2.1.21-2.0.2"', 'kotlin("kapt") version "2.1.21"');
    project.edit(BUILD, "ksp(", "kapt(");
  }
  await project.cli(["sidecar", "init"]);
  try {
    const first = await renderLive(project, []);
    expect(first.error).toBeUndefined();
    expect(new Picture(first.previews[0]).center).toBe(GREEN);

    project.edit(SWATCH, "Color.Green", "Color.Red");
    const edited = await renderLive(project, []);
    expect([edited.error, edited.reason, edited.ranGradle]).toEqual([undefined, undefined, false]);
    expect(new Picture(edited.previews[0]).center).toBe(RED);

    const widthWithoutGradle = async (): Promise<number> => {
      const { error, reason, ranGradle, previews } = await renderLive(project, []);
      expect([error, reason, ranGradle]).toEqual([undefined, undefined, false]);
      return previews[0].width / edited.previews[0].width;
    };
    project.write(SIDES, "package injected\nclass Sides { val small = 40 }\nfun side() = Sides().small");
    project.edit(SWATCH, "20.dp", "side().dp");
    expect(await widthWithoutGradle()).toBeCloseTo(2, 1);
    project.edit(SIDES, "val small = 40", "val small = 40; val large = 60");
    project.edit(SIDES, "side() = Sides().small", "side(sides: Sides = Sides()) = sides.large");
    expect(await widthWithoutGradle()).toBeCloseTo(3, 1);
    const resident = await renderLive(project, []);

    project.edit("src/main/kotlin/injected/App.kt", '"one"', '"two"');
    const rebuilt = await renderLive(project, []);
    expect([rebuilt.reason, rebuilt.ranGradle]).toEqual(["Hilt rewrites a class of App.kt", true]);
    expect(rebuilt.previews[0].sha256).toBe(resident.previews[0].sha256);

    project.edit(SWATCH, "fun accent()", "fun sides(): Sides? = null\n    fun accent()");
    expect((await renderLive(project, [])).ranGradle).toBe(true);
    project.edit(SIDES, "class Sides", "open class Sides");
    expect((await renderLive(project, [])).reason).toBe("annotation processors may read how Swatch.kt uses Sides");

    // The factory is no longer generated, which a stale one would hide.
    project.edit(SWATCH, "@Inject constructor", "constructor");
    const unprocessed = await renderLive(project, []);
    expect(unprocessed.reason).toBe("annotation processors may read what changed in Swatch.kt");
    expect(unprocessed.previews[0].error.message).toContain("Palette_Factory");
  } finally {
    await project.cli(["sidecar", "stop"]);
  }
});

const NOTE = "src/main/kotlin/injected/Note.kt";
const NOTE_SOURCE = `package injected

import androidx.room.*
import com.squareup.moshi.*

@Entity
@JsonClass(generateAdapter = true)
class Note(@PrimaryKey @Json(name = "small") val side: Int)

@Dao
interface Notes {
    @Query("SELECT * FROM Note") fun all(): List<Note>
}

@Database(entities = [Note::class], version = 1, exportSchema = false)
abstract class Notebook : RoomDatabase() {
    abstract fun notes(): Notes
}

fun side(): Int {
    Class.forName("injected.Notes_Impl")
    return Moshi.Builder().build().adapter(Note::class.java).fromJson("""{"small": 20, "large": 60}""")!!.side * 1
}
`;

test("with Room and Moshi, a body needs no Gradle, and what they generate from does", async () => {
  const libraries = ["androidx.room:room-runtime:2.6.1", "com.squareup.moshi:moshi:1.15.2"];
  const processors = ["androidx.room:room-compiler:2.6.1", "com.squareup.moshi:moshi-kotlin-codegen:1.15.2"];
  const lines = [...libraries.map((it) => `implementation("${it}")`), ...processors.map((it) => `ksp("${it}")`)];
  project.edit(BUILD, "dependencies {", ["dependencies {", ...lines].join("\n"));
  project.write(NOTE, NOTE_SOURCE);
  project.edit(SWATCH, "20.dp", "side().dp");
  await project.cli(["sidecar", "init"]);
  try {
    const first = await renderLive(project, []);
    expect(first.error ?? first.previews[0].error).toBeUndefined();
    const afterEdit = async (from: string, to: string) => {
      project.edit(NOTE, from, to);
      const { ranGradle, previews } = await renderLive(project, []);
      return { ranGradle, scale: Math.round(previews[0].width / first.previews[0].width) };
    };
    expect(await afterEdit("side * 1", "side * 2")).toEqual({ ranGradle: false, scale: 2 });
    expect(await afterEdit('name = "small"', 'name = "large"')).toEqual({ ranGradle: true, scale: 6 });

    project.edit(NOTE, "FROM Note", "FROM Nowhere");
    expect(JSON.stringify((await renderLive(project, [])).error)).toContain("no such table");
  } finally {
    await project.cli(["sidecar", "stop"]);
  }
});
