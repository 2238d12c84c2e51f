// What a later version may do to an answer of the release: add fields, lengthen some lists, and reword.

// Each name below is the end of a path such as `document.previews.error.hint`.
const TEXT_FOR_PEOPLE = ["message", "hint", "stack", "fix", "description", "title", "notes", "warnings"];
const LONG_TEXT = ["context.text", "insights.text", "nextStep", "document.text", "document.images", "previews.output"];
const MEASURES = [
  "tokens",
  "score",
  "parsed",
  "pid",
  "compilerPid",
  "workerPids",
  "gradleRuns",
  "uptimeSeconds",
  "busy",
];
/** They may gain flags. */
const PRINTED_COMMANDS = ["accept", "reproduce"];
/** The hash of a PNG depends on its compression. */
const OF_THE_BUILD = ["version", "sha256", "shardedRun"];

/** Of these only the type is promised. */
const FREE_VALUES = [...TEXT_FOR_PEOPLE, ...LONG_TEXT, ...MEASURES, ...PRINTED_COMMANDS, ...OF_THE_BUILD];

/** The compiler starts in the background, so it may not be there yet. */
const MAY_BE_ABSENT = ["compilerPid"];

/** These may gain items, anywhere. Any other list keeps its length and its order. */
const GROWING_LISTS = ["findings", "checks", "files", "written", "enum", "anyOf", "required"];

type Fields = Record<string, unknown>;

/** A line for each part of `released` that `actual` has dropped or changed. */
export function brokenPromises(released: unknown, actual: unknown, path = ""): string[] {
  if (actual === undefined && isAmong(MAY_BE_ABSENT, path)) return [];
  const changed = [`${path} was ${JSON.stringify(released)}, and is ${JSON.stringify(actual)}`];
  if (typeOf(released) !== typeOf(actual)) return changed;
  if (Array.isArray(released)) return brokenInList(released, actual as unknown[], path);
  if (typeOf(released) === "object") {
    const fields = Object.entries(released as Fields);
    return fields.flatMap(([key, value]) => brokenPromises(value, (actual as Fields)[key], `${path}.${key}`));
  }
  return released === actual || isAmong(FREE_VALUES, path) ? [] : changed;
}

function brokenInList(released: unknown[], actual: unknown[], path: string): string[] {
  if (isAmong(FREE_VALUES, path) || isAmong(GROWING_LISTS, path)) {
    const isKept = (item: unknown) => actual.some((other) => brokenPromises(item, other, path).length === 0);
    return released.filter((item) => !isKept(item)).map((item) => `${path} has lost ${JSON.stringify(item)}`);
  }
  if (released.length !== actual.length) return [`${path} had ${released.length} items, and has ${actual.length}`];
  return released.flatMap((item, index) => brokenPromises(item, actual[index], `${path}[${index}]`));
}

function isAmong(endings: string[], path: string): boolean {
  const withoutIndices = path.replace(/\[\d+\]/g, "");
  return endings.some((ending) => withoutIndices.endsWith(`.${ending}`));
}

function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "list" : typeof value;
}
