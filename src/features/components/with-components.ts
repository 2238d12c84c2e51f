import type { RenderedPreview } from "../../schema/results/preview.ts";
import { overlap } from "../../schema/semantics/bounds.ts";
import type { ComposableCall } from "../../schema/wire/components.ts";
import type { Bounds } from "../../schema/wire/semantics.ts";
import type { SourceIndex } from "./source-index.ts";
import { asComponent, onlyAt, ownCalls } from "./tree.ts";

const LONG_CAPTURE = "A long capture has no components, since its content is never composed all at once.";
const NO_CALLS =
  "No call in the project's code was found. If the preview draws something, its module is compiled without source " +
  "information. Add composeCompiler { includeSourceInformation = true } to its build script.";

/** Adds the tree, with the preview's function as its root, or a warning that says why there is none. */
export function withComponents(
  preview: RenderedPreview,
  calls: ComposableCall[] | undefined,
  sources: SourceIndex,
  pixel: Bounds | undefined,
): RenderedPreview {
  const { function: name, width, height, warnings = [] } = preview;
  const warned = (warning: string): RenderedPreview => ({ ...preview, warnings: [...warnings, warning] });
  if (!calls) return warned(LONG_CAPTURE);
  const bounds = { x: 0, y: 0, width, height };
  if (pixel && overlap(bounds, pixel) === 0) {
    return warned(`The pixel ${pixel.x},${pixel.y} is outside the image, which is ${width}x${height}.`);
  }
  const own = ownCalls(calls, sources);
  if (!own[0]) return warned(NO_CALLS);
  const { file = own[0].file, line = own[0].line } = preview;
  const children = (pixel ? onlyAt(own, pixel) : own).map(asComponent);
  return { ...preview, components: [{ name, file, line, bounds, children }] };
}
