import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { readSettingsFile, validateSettings } from "../../../../src/schema/settings/validate.ts";
import { refusalOf } from "../../support/errors.ts";
import { folderWith } from "../../support/folders.ts";

const parseSettingsFile = (bytes: Uint8Array) => readSettingsFile(join(folderWith({ file: bytes }), "file"));
const parse = (text: string) => parseSettingsFile(Buffer.from(text));

test("valid settings come back as written", () => {
  const settings = {
    $schema: "./composeproof.schema.json",
    workers: 2,
    previewTimeout: 0.5,
    jvmArgs: ["-Xmx2g"],
    inspectionMode: false,
    platform: "both",
  };
  expect(parse(JSON.stringify(settings))).toEqual(settings);
});

test.each(["", "\n", "// nothing yet\n", "{}"])("%j sets nothing", (text) => {
  expect(parse(text)).toEqual({});
});

test.each([
  ["comments and a trailing comma", Buffer.from('{\n  // CI is small\n  "workers": 2,\n}')],
  ["a byte-order mark", Buffer.from('\uFEFF{"workers": 2}')],
  ["UTF-16, as PowerShell writes it", Buffer.from('\uFEFF{"workers": 2}', "utf16le")],
])("a file with %s is read", (_, bytes) => {
  expect(parseSettingsFile(bytes)).toEqual({ workers: 2 });
});

test.each([
  ['{\n"workers": 2\n"variant": "a"\n}', "composeproof.json:3 is not valid JSON: comma expected."],
  ['{\r\n"workers": 2\r\n', "composeproof.json:3 is not valid JSON: close brace expected."],
  ["{ workers: 2 }", "composeproof.json:1 is not valid JSON: invalid symbol."],
  ["[]", "composeproof.json has the wrong form."],
  ["null", "composeproof.json has the wrong form."],
  ['{"__proto__": {"exclude": ["*"]}}', 'composeproof.json has an unknown key "__proto__".'],
  ['{"overrides": [{"__proto__": null}]}', 'composeproof.json has an unknown key "overrides.0.__proto__".'],
  ['{"constructor": 1}', 'composeproof.json has an unknown key "constructor".'],
  ['{"workers": 0}', 'composeproof.json has a wrong value for "workers".'],
  ['{"workers": 1.5}', 'composeproof.json has a wrong value for "workers".'],
  ['{"workers": "2"}', 'composeproof.json has a wrong value for "workers".'],
  ['{"previewTimeout": -1}', 'composeproof.json has a wrong value for "previewTimeout".'],
  ['{"inspectionMode": "false"}', 'composeproof.json has a wrong value for "inspectionMode".'],
  ['{"platform": "ios"}', 'composeproof.json has a wrong value for "platform".'],
  ['{"variant": ""}', 'composeproof.json has a wrong value for "variant".'],
  ['{"jvmArgs": "-Xmx2g"}', 'composeproof.json has a wrong value for "jvmArgs".'],
  ['{"jvmArgs": ["-ea", 1]}', 'composeproof.json has a wrong value for "jvmArgs.1".'],
])("%j is a usage error", (text, message) => {
  expect(refusalOf(() => parse(text))).toEqual({ exitCode: 64, message, hint: expect.any(String) });
});

test("a mistyped key names its source and the key that was meant", () => {
  expect(refusalOf(() => validateSettings({ previewtimeout: 5 }, "The block of :app"))).toEqual({
    exitCode: 64,
    message: 'The block of :app has an unknown key "previewtimeout".',
    hint: 'Did you mean "previewTimeout"?',
  });
});

test("a key that is near none gets the list of keys", () => {
  expect(refusalOf(() => parse('{"foo": 1}')).hint).toMatch(/^The keys are: workers, /);
});

test("nested settings come back as written, with their limits allowed", () => {
  const settings = {
    tolerance: { channel: 255, pixels: 0, ratio: 1, perceptual: 0 },
    overrides: [{ module: ":app", id: "*", tolerance: {}, exclude: false }],
  };
  expect(parse(JSON.stringify(settings))).toEqual(settings);
});

test.each([
  ['{"fail_on_orphans": true}', '"fail_on_orphans"', '"failOnOrphans"?'],
  ['{"tolerance": {"chanel": 1}}', '"tolerance.chanel"', '"channel"?'],
  ['{"overrides": [{}, {"modul": "a"}]}', '"overrides.1.modul"', '"module"?'],
  ['{"overrides": [{"tolerance": {"pixel": 1}}]}', '"overrides.0.tolerance.pixel"', '"pixels"?'],
  ['{"tolerance": {"workers": 1}}', '"tolerance.workers"', "channel, pixels, ratio, perceptual."],
  ['{"tolerance": 0.1}', '"tolerance"', "channel, pixels, ratio, perceptual."],
  ['{"tolerance": {"channel": 256}}', '"tolerance.channel"', "255"],
  ['{"overrides": [{"tolerance": {"ratio": 5}}]}', '"overrides.0.tolerance.ratio"', "<=1"],
])("the mistake in %s is named at its depth", (text, key, hint) => {
  expect(refusalOf(() => parse(text))).toEqual({
    exitCode: 64,
    message: expect.stringContaining(key),
    hint: expect.stringContaining(hint),
  });
});

test("a legacy code page is refused in a value, and harmless in a comment", () => {
  const parseLatin1 = (text: string) => parseSettingsFile(Buffer.from(text, "latin1"));
  expect(refusalOf(() => parseLatin1('{\n"exclude": ["*Café"]}')).message).toMatch(/json:2 .* not UTF-8/);
  expect(parseLatin1('// Café\n{"workers": 2}')).toEqual({ workers: 2 });
});

test("a symbol that JSON lacks is quoted", () => {
  expect(refusalOf(() => parse('{"workers": NaN}')).hint).toBe("Correct that line, at NaN");
});

test.each([
  ["lists", `{"exclude":\n${"[".repeat(50_000)}${"]".repeat(50_000)}}`, ":2 nests brackets more than 64 deep."],
  ["objects", '{"a":'.repeat(50_000), ":1 nests brackets more than 64 deep."],
  ["brackets that the wrong kind closes", "[},".repeat(50_000), ":1 nests brackets more than 64 deep."],
  ["white space", " ".repeat(5_000_000), " is larger than the limit of 4 MiB."],
])("a file with too many %s is refused by its limit", (_, text, message) => {
  expect(refusalOf(() => parse(text))).toMatchObject({ exitCode: 64, message: `composeproof.json${message}` });
});

test("brackets in strings and comments are not nesting", () => {
  const brackets = "[".repeat(100);
  expect(parse(`/* ${brackets} */ {"exclude": ["${brackets}"]}`)).toEqual({ exclude: [brackets] });
});
