import { portableRelative } from "../../lib/paths.ts";
import type { CachedDiscovery } from "../../runtime/cache/cached-discovery.ts";
import { ownClasspath } from "../../runtime/workers/jvm.ts";
import type { Call, ScanResult } from "../../schema/wire/scan.ts";
import type { Target } from "../model/target.ts";
import type { DiscoveredFunction } from "./compiled.ts";
import { joinWithSources, sourceOnlyNames, unjoinedPreviews } from "./compiled.ts";
import { OPTION_NAMES } from "./source/library/options.ts";
import type { SourceFunction } from "./source/types.ts";
import { scanFiles } from "./source-files.ts";
import { unusableWrapper } from "./wrapper.ts";

/** What a target's classes and sources hold. */
export interface Discovery {
  functions: DiscoveredFunction[];
  /** The previews that are in the sources but not in the compiled classes. */
  uncompiled: SourceFunction[];
  /** The composable that the `wrapper` setting names, if this target can see it. */
  wrapper?: Call;
  /** The same for the `setUp` setting. */
  setUp?: Call;
  notes: string[];
}

/** @param composable The name of a function to find even if it is no preview. */
export async function discover(
  root: string,
  { module, target, settings }: Target,
  scanner: CachedDiscovery,
  composable: string | undefined,
): Promise<Discovery> {
  const sources = scanFiles(target.sources);
  const request = {
    classes: target.classes,
    libraries: [...new Set([...target.compileClasspath, ...target.runtimeClasspath])],
    ownClasspath: ownClasspath(target),
    sourceOnlyNames: sourceOnlyNames(sources),
    optionNames: OPTION_NAMES,
    wrapperName: settings.wrapper,
    setUpName: settings.setUp,
    composableName: composable,
  };
  const scanned: ScanResult =
    target.classes.length > 0 ? await scanner.scan(request) : { functions: [], accessors: [] };
  if (scanned.wrapperNameExists && !scanned.wrapper) throw unusableWrapper(module, settings.wrapper ?? "");

  const functions = joinWithSources(scanned.functions, sources, root);
  const uncompiled = unjoinedPreviews(functions, sources);
  const notes = uncompiled.map(({ declaration, path, line }) => {
    const place = `${portableRelative(root, path)}:${line}`;
    return `The preview ${declaration.name} at ${place} is left out: the ${target.platform} classes have no such preview.`;
  });
  return { functions, uncompiled, wrapper: scanned.wrapper, setUp: scanned.setUp, notes };
}
