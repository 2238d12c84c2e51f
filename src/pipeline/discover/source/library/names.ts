import { MULTIPREVIEWS, PARAMETER_ANNOTATIONS, PREVIEW_ANNOTATIONS } from "./annotations.ts";
import { LIBRARY_CONSTANTS } from "./constants.ts";

/** The qualified names that a star import of a library is known to offer. */
export const LIBRARY_NAMES: ReadonlySet<string> = new Set([
  ...PREVIEW_ANNOTATIONS.keys(),
  ...PARAMETER_ANNOTATIONS,
  ...MULTIPREVIEWS.keys(),
  ...LIBRARY_CONSTANTS.keys(),
  ...[...LIBRARY_CONSTANTS.keys()].map((name) => name.slice(0, name.lastIndexOf("."))),
  "android.os.Build",
]);
