import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { sha256 } from "../../src/lib/hash.ts";
import { BLACK, BLUE, CLEAR, GREEN, Picture, RED, WHITE } from "./support/picture.ts";
import { listed, namesWith, preview, type Run, TestProject } from "./support/project.ts";

// Each JVM has a temporary folder of its own.
const PRINT_JVM = 'println("JVM " + System.getProperty("java.io.tmpdir"))';
const project = new TestProject("android-app", (copy) => {
  copy.edit("app/src/main/kotlin/shop/app/Resources.kt", "Color(BuildConfig.TIER_COLOR)", `$&.also { ${PRINT_JVM} }`);
  copy.edit(
    "library/src/main/kotlin/shop/library/Qualifiers.kt",
    "colorResource(R.color.selected)",
    `$&.also { ${PRINT_JVM} }`,
  );
});
const STRINGS = "library/src/main/res/values/strings.xml";
const GRAY = "888888ff";
const CREAM = "fff3e0ff";
let verified: Run;
const picture = (name: string) => new Picture(preview(verified, name));

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

beforeAll(async () => {
  verified = await project.json(["verify"]);
});

describe("an app with flavours and its library, with no build edit", () => {
  test("match their committed goldens, and the app's Application does not start", () => {
    expect(verified.error).toBeUndefined();
    expect(verified.previews.filter(({ status }) => status !== "matched")).toEqual([]);
    expect([verified.exitCode, verified.previews.length]).toEqual([0, 22]);
  });

  test("both modules are rendered in one JVM, each with its own resource ids", () => {
    const jvms = ["Tier", "Selected--Default"].map((name) => preview(verified, name).output);
    expect(jvms).toEqual([expect.stringMatching(/^JVM \S+\n$/), jvms[0]]);
  });

  test("the first debug variant is taken, and said to be", () => {
    expect(verified.notes).toEqual([expect.stringContaining(":app: Using the variant 'freeDebug'")]);
  });

  test.each([
    ["Selected--Default", RED, GRAY],
    ["Selected--German", BLUE, GRAY],
    ["Selected--Night", BLACK, GRAY],
    ["Selected--Tablet", GREEN, GRAY],
    ["Selected--Landscape", "ffff00ff", GRAY],
    ["Selected--Watch", "00ffffff", GRAY],
    ["Selected--Arabic", GRAY, "ff00ffff"],
    ["Asset", "009688ff", "009688ff"],
    ["Tier", GREEN, GREEN],
    ["DebugOnly", "ff00ffff", "ff00ffff"],
    ["Drawables", CLEAR, "0080ffff"],
    ["Texts", CREAM, CREAM],
    ["Round--wearos_small_round", CLEAR, CLEAR],
  ])("%s has the corners %s and %s", (name, topLeft, bottomRight) => {
    expect([picture(name).at(0, 0), picture(name).at(-1, -1)]).toEqual([topLeft, bottomRight]);
  });

  test("a vector, a font resource and a view in the manifest's theme are drawn", () => {
    expect(picture("Drawables").at(33, 33)).toBe("ff9800ff");
    // Seven letters, each a block of 35 by 38 pixels; real letters cover a fraction of that.
    expect(picture("Texts").count(BLACK)).toBeGreaterThan(7 * 33 * 36);
    expect(picture("Texts").count("8b4a24ff")).toBeGreaterThan(500);
  });

  test("the font scale applies", () => {
    expect(picture("Welcome--German-large").size[1]).toBeGreaterThan(1.7 * picture("Welcome--English").size[1]);
  });

  test("elevation casts a shadow", () => {
    expect([picture("Shadow").at(137, 222) === WHITE, picture("Shadow").center]).toEqual([false, WHITE]);
  });

  test("showSystemUi gives the screen, its bars and their insets", () => {
    const screen = picture("SystemUi");
    expect(screen.size).toEqual([320, 480]);
    expect([23, 24, 455, 456].map((y) => screen.at(0, y))).toEqual([CREAM, GREEN, GREEN, CREAM]);
    expect(screen.at(160, 468)).toBe("444444ff");
  });

  test("a dialog is centred over the dimmed screen", () => {
    const dialog = picture("Confirm--320x320");
    expect(dialog.center).toBe("ece6f0ff");
    expect(dialog.at(440, 100)).toBe(dialog.at(440, -100));
    expect(dialog.at(440, 100)).not.toBe(CREAM);
  });

  test("apiLevel picks the SDK, or a warning names the one used", () => {
    const widths = ["Default", "Older", "Future"].map((name) => picture(`ApiLevel--${name}`).size[0]);
    expect(widths).toEqual([35, 33, 35]);
    expect(preview(verified, "ApiLevel--Future").warnings).toEqual([
      expect.stringContaining("35 is used in place of 99"),
    ]);
  });

  test("list agrees with the compiled previews", async () => {
    expect(listed((await project.json(["list"])).previews)).toEqual(listed(verified.previews));
  });
});

describe("what one start leaves for the next", () => {
  const verifyTexts = (userCache: string) =>
    project.json(["verify", "--no-cache", "--filter", "Texts"], { env: { XDG_CACHE_HOME: userCache } });
  const classLists = () => filesIn(project.path("build/composeproof/classes"));

  test("the lists of classes to preload have Android's and Compose's, and none of the user's", () => {
    const names = classLists().flatMap((list) => readFileSync(list, "utf8").split("\n"));
    expect(names).toEqual(expect.arrayContaining(["android.view.View", "androidx.compose.ui.Modifier"]));
    expect(names.filter((name) => /^shop\.(?!.*\.R\b)/.test(name))).toEqual([]);
  });

  (process.platform === "linux" ? test : test.skip)(
    "changes no image when it is damaged or cannot be kept",
    async () => {
      const userCache = project.path("../Zoë's cache");
      const passed = { exitCode: 0, previews: [{ status: "matched" }] };
      expect(await verifyTexts(userCache)).toMatchObject(passed);

      const unpacked = filesIn(userCache).filter((path) => /Roboto-Regular|icudt|\.so$/.test(path));
      const checksums = () => unpacked.map((path) => sha256(readFileSync(path)));
      const intact = checksums();
      for (const path of unpacked) writeFileSync(path, readFileSync(path).reverse());
      for (const list of classLists()) writeFileSync(list, "no.such.Class\n\n[[\nandroid/view/View\n");
      const abandoned = join(dirname(unpacked[0]), "partial1.tmp");
      writeFileSync(abandoned, "");
      utimesSync(abandoned, 0, 0);
      expect(await verifyTexts(userCache)).toMatchObject(passed);
      expect([unpacked.length, checksums(), existsSync(abandoned)]).toEqual([3, intact, false]);

      expect(await verifyTexts(project.path("gradle.properties"))).toMatchObject(passed);
    },
  );
});

test("--variant chooses the build, which has goldens of its own", async () => {
  const run = await project.json(["verify", "--variant", "paidDebug", "--filter", "Tier"]);
  const tier = preview(run, "Tier");
  expect([tier.status, basename(dirname(tier.golden ?? ""))]).toEqual(["missing", "android-paidDebug"]);
  expect(new Picture(tier).center).toBe("ffff00ff");
});

test("an unknown variant is a usage error that lists the real ones", async () => {
  const { exitCode, error } = await project.json(["verify", "--variant", "goldDebug"]);
  expect(error?.message).toBe(
    ":app has no variant 'goldDebug'. It has: freeDebug, paidDebug, freeRelease, paidRelease.",
  );
  expect(exitCode).toBe(64);
});

test("a missing SDK is one error, and doctor finds it", async () => {
  const env = { ANDROID_HOME: undefined, ANDROID_SDK_ROOT: undefined };
  // Another property makes Gradle configure the build again, as it would have to on a new machine.
  const run = await project.json(["verify", "--platform", "android"], { env });
  expect(run).toMatchObject({ exitCode: 1, previews: [], error: { hint: expect.stringContaining("ANDROID_HOME") } });
  expect(await project.json(["doctor", "--platform", "android"], { env })).toMatchObject({
    exitCode: 1,
    error: run.error,
  });
});

test("a native library that does not load is one error, and doctor finds it", async () => {
  project.write("composeproof.json", JSON.stringify({ jvmArgs: ["-Dos.arch=sparc"] }));
  const run = await project.json(["verify", "--module", "library"]);
  expect(run).toMatchObject({ exitCode: 1, previews: [], error: { hint: expect.stringContaining("x86-64") } });
  expect(await project.json(["doctor", "--module", "library"])).toMatchObject({ exitCode: 1, error: run.error });
});

test("a module of a kind that cannot be rendered is named with the reason", async () => {
  project.edit("settings.gradle.kts", '"library")', '"library", "feature")');
  const plugins = ["com.android.test", "org.jetbrains.kotlin.android", "org.jetbrains.kotlin.plugin.compose"];
  const android = 'android { namespace = "shop.feature"; compileSdk = 35; targetProjectPath = ":app" }';
  project.write(
    "feature/build.gradle.kts",
    ["plugins {", ...plugins.map((id) => `id("${id}")`), "}", android].join("\n"),
  );
  const { exitCode, notes } = await project.json(["verify", "--module", "feature"]);
  expect([exitCode, notes]).toEqual([3, [expect.stringMatching(/^:feature: Skipped: com.android.test/)]]);

  project.write("feature/src/test/snapshots/android/a.B.c.01234567.png", "");
  const withGoldens = await project.json(["verify", "--module", "feature"]);
  expect([withGoldens.exitCode, withGoldens.error?.message]).toEqual([1, expect.stringContaining("cannot be checked")]);
});

test("in the JVM that two modules share, each reads a relative path from its own folder", async () => {
  const parser = "javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder()";
  const readers = {
    Stream: 'java.io.File("name.xml").readText().removeSurrounding("<n>", "</n>")',
    Parser: `${parser}.parse("name.xml").documentElement.textContent`,
  };
  const annotations = "@androidx.compose.ui.tooling.preview.Preview @androidx.compose.runtime.Composable";
  for (const module of ["app", "library"]) {
    const previews = Object.entries(readers).map(
      ([name, read]) => `${annotations} fun Relative${name}() = print(${read})`,
    );
    project.write(`${module}/src/main/kotlin/Relative.kt`, [`package shop.${module}`, ...previews].join("\n"));
    project.write(`${module}/name.xml`, `<n>:${module}</n>`);
  }
  for (const name of Object.keys(readers)) {
    const { previews } = await project.json(["render", "--filter", `Relative${name}`, "--workers", "1"]);
    expect(previews.map(({ module, output }) => [module, output])).toEqual([
      [":app", ":app"],
      [":library", ":library"],
    ]);
  }
});

test("with an older apiLevel setting, a service whose shadow names a newer type works, and the type is absent", async () => {
  project.write("composeproof.json", '{ "apiLevel": 33 }');
  project.write(
    "library/src/main/kotlin/Services.kt",
    `package shop.library
    @androidx.compose.ui.tooling.preview.Preview @androidx.compose.runtime.Composable
    fun NightMode() {
        val context = androidx.compose.ui.platform.LocalContext.current
        val mode = context.getSystemService(android.app.UiModeManager::class.java)!!.nightMode
        val newerType = runCatching { Class.forName("android.app.UiModeManager" + '$' + "ContrastChangeListener") }
        print(listOf(android.os.Build.VERSION.SDK_INT, mode, newerType.isSuccess))
    }`,
  );
  const { error, output } = preview(await project.json(["render", "--filter", "NightMode"]), "NightMode");
  expect([error, output]).toEqual([undefined, "[33, 0, false]"]);
});

test("Android's methods are called directly unless they have a shadow, and a resource can be read in place", async () => {
  // A call through a method handle has frames in between, which a stack trace shows only with these options.
  project.write("composeproof.json", '{ "jvmArgs": ["-XX:+UnlockDiagnosticVMOptions", "-XX:+ShowHiddenFrames"] }');
  project.write(
    "app/src/main/kotlin/Shortcuts.kt",
    `package shop.app
    fun callers() = Throwable().stackTrace.map { it.methodName }.dropWhile { !it.endsWith("get") }[1]
    @androidx.compose.ui.tooling.preview.Preview @androidx.compose.runtime.Composable
    fun Shortcuts() {
        val withoutShadow = object : android.util.LruCache<Int, String>(1) {
            override fun create(key: Int): String = callers()
        }
        val resources = androidx.compose.ui.platform.LocalContext.current.resources
        val signature = resources.openRawResourceFd(R.drawable.tile).createInputStream().use { stream -> ByteArray(4).also { stream.read(it) } }
        print(listOf(withoutShadow.get(0), signature.decodeToString(1)))
    }`,
  );
  const { error, output } = preview(await project.json(["render", "--filter", "Shortcuts"]), "Shortcuts");
  expect([error, output]).toEqual([undefined, "[get, PNG]"]);
});

test("editing only a strings.xml fails verify", async () => {
  project.edit(STRINGS, "%d items", "%d things");
  const run = await project.json(["verify", "--module", "library", "--filter", "Welcome"]);
  expect([run.exitCode, namesWith(run, "changed").length]).toEqual([4, 2]);
});

test("the plugin gives the same verdicts offline, sees a strings.xml, and adds no dependency", async () => {
  const dependencies = async () => {
    const { stdout } = await project.gradle([
      ":app:dependencies",
      "--configuration",
      "freeDebugUnitTestRuntimeClasspath",
    ]);
    return stdout.split("\n").filter((line) => line.includes("--- "));
  };
  const without = await dependencies();
  await project.applyPlugin("app/build.gradle.kts");
  expect(without.length).toBeGreaterThan(100);
  expect(await dependencies()).toEqual(without);

  const verify = async () => (await project.gradle(["composeproofVerify", "--offline"])).all;
  expect(await verify()).toContain("10 previews: 10 matched");
  expect(await verify()).toContain(":app:composeproofVerify UP-TO-DATE");
  project.edit(STRINGS, "Welcome", "Hi");
  expect(await verify()).toMatch(/CHANGED shop\.app\.Resources\.Texts[\s\S]*1 changed, 9 matched[\s\S]*BUILD FAILED/);

  project.write(
    "app/build.gradle.kts",
    `${project.read("app/build.gradle.kts")}\ncomposeproof { variant = "paidDebug" }`,
  );
  expect((await project.gradle(["composeproofRender", "--filter", "Tier"])).exitCode).toBe(0);
  expect(readdirSync(project.path("app/build/composeproof/render"))).toContain("android-paidDebug");
  const fromCommandLine = await project.json(["list", "--compiled", "--module", "app"]);
  expect([fromCommandLine.exitCode, fromCommandLine.notes]).toEqual([0, undefined]);
});
