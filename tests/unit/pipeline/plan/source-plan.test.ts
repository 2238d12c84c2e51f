// `list` reads the sources and `verify` the classes. An id from the one must find its preview in the other.
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { joinWithSources } from "../../../../src/pipeline/discover/compiled.ts";
import { plan, planRules } from "../../../../src/pipeline/plan/plan.ts";
import type { PreviewFunction, Shot } from "../../../../src/pipeline/plan/shot.ts";
import { planSource } from "../../../../src/pipeline/plan/source-plan.ts";
import type { Settings } from "../../../../src/schema/settings/settings.ts";
import type { OptionAnnotation, PreviewParams } from "../../../../src/schema/wire/declaration.ts";
import type { CompiledFunction } from "../../../../src/schema/wire/scan.ts";
import { call, declaration, discovered, expanded } from "../../support/previews.ts";
import { scanBody } from "../discover/source/support.ts";

const PLACE = { module: ":app", platform: "desktop" } as const;
const SAMPLES = ["ada", "bo"];
const SAMPLES_OBJECT = `object Users { ${SAMPLES.map((name) => `val ${name} = "${name}"`).join("\n")} }`;

/** Each option as it is written, and as the scan of the classes reports it. */
const OPTIONS: [string, OptionAnnotation][] = [
  ["@CaptureAt(0, 500)", { name: "CaptureAt", arguments: { millis: [0, 500] } }],
  ["@CaptureAnimation(toMillis = 200)", { name: "CaptureAnimation", arguments: { toMillis: 200 } }],
  ["@CaptureScroll(ScrollCapture.END)", { name: "CaptureScroll", arguments: { positions: ["END"] } }],
  ['@PreviewMatrix(locales = ["en", "pt-rBR"])', { name: "PreviewMatrix", arguments: { locales: ["en", "pt-rBR"] } }],
  ["@PreviewMatrix(samplesFrom = Users::class)", { name: "PreviewMatrix", arguments: { samplesFrom: "app.Users" } }],
];

const params: fc.Arbitrary<PreviewParams> = fc.record(
  {
    name: fc.constantFrom("", "Dark", "dark", "Large font", "Grüße/1"),
    group: fc.constantFrom("", "cards"),
    widthDp: fc.constantFrom(-1, 200, 320),
    fontScale: fc.constantFrom(1, 1.5, 2),
    locale: fc.constantFrom("", "de"),
    uiMode: fc.constantFrom(0, 32),
    showBackground: fc.boolean(),
  },
  { requiredKeys: [] },
);

const written = fc.record({
  previews: fc.array(params, { minLength: 1, maxLength: 3 }),
  options: fc.uniqueArray(fc.constantFrom(...OPTIONS), { maxLength: 2, selector: ([, { name }]) => name }),
});

const settings: fc.Arbitrary<Settings> = fc.record(
  {
    exclude: fc.subarray(["*.F0", "*Dark*", "*@*dark*"]),
    matrix: fc.subarray([{ themes: ["light" as const, "dark" as const] }, { id: "*.F1*", fontScales: [1, 2] }]),
  },
  { requiredKeys: [] },
);

function annotationOf(preview: PreviewParams): string {
  const given = Object.entries(preview).map(
    ([name, value]) => `${name} = ${JSON.stringify(value)}${name === "fontScale" ? "f" : ""}`,
  );
  return `@Preview(${given.join(", ")})`;
}

function namesOf(shots: Shot<PreviewFunction>[]): string[] {
  return shots.map(({ id, fileName, state }) => `${id} ${fileName} ${state.kind}`);
}

test("the sources and the classes give the same ids, goldens and exclusions, in the same order", async () => {
  const seen: string[] = [];
  const property = fc.asyncProperty(fc.array(written, { minLength: 1, maxLength: 3 }), settings, async (all, set) => {
    const code = all.map(({ previews, options }, at) => {
      const annotations = [...previews.map(annotationOf), ...options.map(([text]) => text)];
      return `${annotations.join("\n")}\n@Composable fun F${at}(user: String = "") {}`;
    });
    const classes = all.map(
      ({ previews, options }, at): CompiledFunction =>
        discovered({
          declaration: declaration({
            fileName: "Main.kt",
            name: `F${at}`,
            parameters: [{ name: "user", type: "String" }],
          }),
          call: call({ name: "user", hasDefault: true }),
          previews,
          options: options.map(([, option]) => option),
        }),
    );
    const sources = scanBody(["import composeproof.*", SAMPLES_OBJECT, ...code].join("\n"));
    const rules = planRules(set);

    const fromSources = sources.flatMap((source) => planSource(source, source.path, PLACE, rules));
    const fromClasses = await expanded(plan(joinWithSources(classes, sources, "."), PLACE, rules), SAMPLES, set);
    expect(namesOf(fromSources)).toEqual(namesOf(fromClasses));
    seen.push(...namesOf(fromSources));
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
  for (const part of ["at500ms", "anim0-200ms", "pt-BR", "font2", "ada", "excluded"])
    expect(seen.join()).toContain(part);
});
