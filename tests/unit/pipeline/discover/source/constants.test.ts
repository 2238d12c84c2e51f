import { describe, expect, test } from "@jest/globals";
import type { SourceAnnotation } from "../../../../../src/pipeline/discover/source/types.ts";
import { HEADER, previewNames, previewsIn, scanBody, scanProject, TOOLING } from "./support.ts";

const SHARED = `package shared
const val BASE = 100
const val WIDE: Long = 2_000_000_000
const val SPLIT = 1 +
  2 or
  4
const val BOTH = true
  && false
const val LOOP = LOOP_BACK + 1
const val LOOP_BACK = LOOP
private const val HIDDEN = 1
val RUNTIME = 1
object Sizes { const val DOUBLE = BASE * 2; const val LABEL = "w§DOUBLE" }
class Card { companion object Defaults { const val WIDTH = Sizes.DOUBLE + 1 } }`;

const IMPORTS = `import shared.*
import shared.Sizes.DOUBLE as TWICE
import android.content.res.Configuration
import android.content.res.Configuration.*
import android.os.Build
import ${TOOLING}.Devices.PIXEL_7_PRO
import androidx.wear.tooling.preview.devices.*
`;

function evaluate(parameter: string, expression: string): SourceAnnotation[] {
  const use = `${HEADER}${IMPORTS}@Preview(${parameter} = ${expression},) fun A() {}`;
  return previewsIn(scanProject({ "Shared.kt": SHARED, "Use.kt": use }));
}

describe("works out", () => {
  test.each<[string, string, string | number | boolean]>([
    ["widthDp", "1_000", 1000],
    ["widthDp", "0b101 + 0x1E", 35],
    ["widthDp", "-(2 + 3) * 4 - -1", -19],
    ["widthDp", "10 - 3 - 2", 5],
    ["widthDp", "-7 / 2", -3],
    ["widthDp", "-7 % 2", -1],
    ["widthDp", "2147483647 + 1", -2147483648],
    ["widthDp", "(7 / 2f * 3).toInt()", 10],
    ["widthDp", "1e20.toInt()", 2147483647],
    ["widthDp", "0xFF000000.toInt()", -16777216],
    ["uiMode", "1 or 2 shl 1 + 1", 12],
    ["uiMode", "(-16 shr 2) and 0xFF xor 1", 253],
    ["backgroundColor", "0xFF00_FF00", 4278255360],
    ["backgroundColor", "0xFFL shl 24", 4278190080],
    ["backgroundColor", "(0xFF shl 24).toLong()", -16777216],
    ["backgroundColor", "WIDE * 2", 4000000000],
    ["fontScale", "1.15f", 1.15],
    ["fontScale", ".5F", 0.5],
    ["fontScale", "1f / 3", 0.33333334],
    ["fontScale", "1.1f + 0.2f", 1.3000001],
    ["fontScale", "(3 / 2).toFloat()", 1],
    ["fontScale", "BASE.toFloat() / 80", 1.25],
    ["showBackground", "false", false],
    ["name", '""', ""],
    ["name", '"a\\t\\"\\u00e9\\§x\\\\, 5§"', 'a\t"é$x\\, 5$'],
    ["name", '"""a\\n"§BASE\r\n""""', 'a\\n"100\n"'],
    ["name", '"§{BASE / 3} §{1.5f} §{2f} §{\'§\'} §{"in"} §BASE§BASE"', "33 1.5 2.0 $ in 100100"],
    ["name", '§§"§BASE §§BASE §§§{BASE}"', "$BASE 100 $100"],
    ["name", "\"a\" + 1 + 2 + 'c' + true", "a12ctrue"],
    ["name", "Sizes.LABEL", "w200"],
    ["widthDp", "TWICE", 200],
    ["widthDp", "SPLIT", 7],
    ["widthDp", "Card.WIDTH + shared.Card.Defaults.WIDTH", 402],
    ["device", "Devices.NEXUS_10", "name:Nexus 10"],
    ["device", "PIXEL_7_PRO", "id:pixel_7_pro"],
    ["device", "WearDevices.RECT", "id:wearos_rect"],
    ["wallpaper", "Wallpapers.BLUE_DOMINATED_EXAMPLE", 2],
    ["uiMode", "Configuration.UI_MODE_NIGHT_YES or UI_MODE_TYPE_NORMAL", 33],
    ["uiMode", "AndroidUiModes.UI_MODE_TYPE_WATCH", 6],
    ["apiLevel", "Build.VERSION_CODES.TIRAMISU", 33],
    ["apiLevel", "android.os.Build.VERSION_CODES.BAKLAVA", 36],
  ])("%s = %j", (parameter, expression, value) => {
    expect(evaluate(parameter, expression)).toEqual([
      { params: { [parameter]: value }, unresolved: [], sourceOnly: false },
    ]);
  });
});

describe("does not guess", () => {
  test.each([
    ["widthDp", "library.WIDTH"],
    ["widthDp", "LOOP"],
    ["widthDp", "HIDDEN"],
    ["widthDp", "RUNTIME"],
    ["widthDp", "1 / 0"],
    ["widthDp", "BASE.inc()"],
    ["widthDp", "1 +"],
    ["widthDp", '"1"'],
    ["showBackground", "BOTH"],
    ["showBackground", "BASE == 100"],
    ["backgroundColor", "0x7FFF_FFFF_FFFF_FFFF"],
    ["name", '"a §UNKNOWN"'],
    ["device", "Devices.NOT_YET_MADE"],
    ["misspelt", "1"],
  ])("%s = %s", (parameter, expression) => {
    expect(evaluate(parameter, expression)).toEqual([{ params: {}, unresolved: [parameter], sourceOnly: false }]);
  });
});

test("the innermost constant wins", () => {
  const found = scanBody(`
    const val N = "top"
    @Preview(N) fun A() {}
    class Outer {
      @Preview(N) fun B() {}
      object Inner { private const val N = "inner"; @Preview(N) fun C() {} }
      class Plain { @Preview(N) fun D() {} }
      companion object { const val N = "companion" }
    }`);
  expect(previewNames(found)).toEqual(["top", "companion", "inner", "companion"]);
});
