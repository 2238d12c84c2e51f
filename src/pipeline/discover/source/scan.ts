import { describeFunction } from "./declaration.ts";
import { samplesClassOf } from "./library/options.ts";
import { PreviewExpander } from "./previews.ts";
import { Resolver } from "./resolver.ts";
import { findSamples } from "./samples.ts";
import { parseFile } from "./syntax/parser.ts";
import type { SourceFile, SourceFunction } from "./types.ts";

/**
 * Finds every annotated top-level or member function, in file order and then line order.
 * Pass all of a project's Kotlin files: constants and multipreviews resolve across them.
 */
export function scanSources(files: SourceFile[]): SourceFunction[] {
  const parsed = files.map(parseFile);
  const resolver = new Resolver(parsed);
  const expander = new PreviewExpander(resolver);
  return parsed.flatMap((file) =>
    file.functions.map((found) => {
      const { previews, options, annotationNames } = expander.expand(found);
      const samplesClass = samplesClassOf(options);
      return {
        declaration: describeFunction(found, resolver),
        path: file.path,
        line: found.line,
        needsReceiver: found.needsReceiver,
        previews,
        options,
        annotationNames,
        samples: samplesClass === undefined ? undefined : findSamples(samplesClass, found, resolver),
      };
    }),
  );
}
