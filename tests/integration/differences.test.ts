// Each preview of one file gets an edit of its own, and `verify` must name the code that it was in.
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { causeLines } from "../../src/schema/results/causes.ts";
import { axeViolations, browserTest, open } from "./support/browser.ts";
import { RUNS_LONG_TESTS } from "./support/long.ts";
import { preview, ReplayedProject, type Run } from "./support/project.ts";

const FILE = "steps/src/commonMain/kotlin/steps/Cart.kt";

const source = (isEdited: boolean): string => {
  const pick = <Value>(before: Value, after: Value): Value => (isEdited ? after : before);
  return `package steps

import androidx.compose.foundation.*
import androidx.compose.foundation.layout.*
import androidx.compose.foundation.lazy.*
import androidx.compose.material3.*
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Composable
fun PriceRow(item: String, price: String) {
    Row(Modifier.fillMaxWidth().padding(vertical = ${pick(4, 8)}.dp)) {
        Text(item, Modifier.weight(1f))
        Text(price)
    }
}

@Preview(widthDp = 240, showBackground = true)
@Composable
fun CartCard() = Column(Modifier.padding(16.dp)) {
    Text("Your order")
    PriceRow("Latte", "4.50")
    HorizontalDivider()
    Button({}) { Text("Pay") }
}

@Preview(widthDp = 240, heightDp = 320, showBackground = true)
@Composable
fun CartScreen() = Scaffold(bottomBar = { Button({}) { Text("Pay") } }) { inset ->
    LazyColumn(Modifier.padding(inset)) { items(30) { PriceRow("Item $it", "4.50") } }
}

@Preview(widthDp = 240, showBackground = true)
@Composable
fun CartText() = Row {
    Text("${pick("Tea", "Espresso")}")
    Button({}) { Text("Add") }
}

@Preview(widthDp = 240, showBackground = true)
@Composable
fun CartColour() = Column {
    Text("Today")
    Box(Modifier.background(Color.${pick("Yellow", "Cyan")}).padding(12.dp)) { Text("Sale") }
}
`;
};

const lineOf = (code: string): number =>
  source(true)
    .split("\n")
    .findIndex((line) => line.includes(code)) + 1;
const TALLER = `\`PriceRow\` (Cart.kt:${lineOf("vertical =")}) is 8 dp taller.`;

describe.each(RUNS_LONG_TESTS ? ["desktop", "android"] : ["desktop"])("on %s", (platform) => {
  const ON = ["--module", "steps", "--platform", platform];
  const CART = [...ON, "--filter", "steps.Cart."];
  const project = new ReplayedProject("semantics", async (it) => {
    it.write(FILE, source(false));
    await it.json(["record", ...CART]);
    it.write(FILE, source(true));
  });
  let run: Run;
  const causesOf = (name: string) => causeLines(preview(run, name));

  beforeAll(async () => {
    run = await project.json(["verify", ...CART]);
  });

  test("more padding names its row, and nothing that it pushes down", () => {
    expect(causesOf("CartCard--w240")).toEqual([TALLER]);
    expect(causesOf("CartScreen--240x320")).toEqual([TALLER]);
  });

  test("another text and another colour name their calls", () => {
    expect(causesOf("CartText--w240")).toEqual([
      expect.stringContaining(`\`Text\` in \`CartText\` (Cart.kt:${lineOf("Espresso")}) is drawn differently`),
    ]);
    expect(causesOf("CartColour--w240")).toEqual([
      `\`Box\` in \`CartColour\` (Cart.kt:${lineOf("Cyan")}) is drawn differently.`,
    ]);
  });

  test("the terminal has the sentence, also when all comes from the cache", async () => {
    const { stdout } = await project.cli(["verify", ...CART]);
    expect(stdout).toContain(`  ${TALLER}\n`);
    expect(stdout).toContain("0 rendered, 4 reused");
  });

  browserTest("the page has it too", async () => {
    const page = await open(pathToFileURL(run.report ?? "").href);
    await page.getByRole("searchbox").fill("CartCard");
    await page.locator("main .tile").click();
    expect(await page.getByRole("list", { name: "The code that differs" }).innerText()).toBe(
      TALLER.replaceAll("`", ""),
    );
    expect(await axeViolations(page)).toEqual([]);
  });
});
