import { MAX_NESTING } from "../../../lib/kotlin/skip.ts";
import { readPreview } from "./arguments.ts";
import { Evaluator } from "./constants/evaluator.ts";
import { MULTIPREVIEWS, PREVIEW_ANNOTATIONS } from "./library/annotations.ts";
import { isMatrixOption, MATRIX_PARAMETERS, OPTION_NAMES } from "./library/options.ts";
import { OptionReader } from "./options.ts";
import { type Resolver, simpleNameOf } from "./resolver.ts";
import { parseArguments } from "./syntax/annotations.ts";
import type { AnnotatedFunction, Annotation, ClassDefinition, Scope } from "./syntax/tree.ts";
import type { SourceAnnotation, SourceFunction, SourceOption } from "./types.ts";

/** A resolved annotation, which is the same wherever it is written the same way in one scope. */
interface ResolvedAnnotation {
  annotation: Annotation;
  scope: Scope;
  qualifiedName: string;
  previews: SourceAnnotation[];
  option: SourceOption | undefined;
  /** Set for an annotation class of the project, which may be a multipreview. */
  annotationClass: ClassDefinition | undefined;
}

/** The state of one function's expansion. */
interface Expansion {
  previews: SourceAnnotation[];
  options: SourceOption[];
  opened: string[];
}

/** Turns a function's annotations into its previews and options. */
export class PreviewExpander {
  private readonly resolver: Resolver;
  private readonly evaluator: Evaluator;
  /** A file tends to repeat the same few annotations, so each spelling is worked out once. */
  private readonly cache = new Map<Scope, Map<string, ResolvedAnnotation>>();

  constructor(resolver: Resolver) {
    this.resolver = resolver;
    this.evaluator = new Evaluator(resolver);
  }

  /** Expands depth first, in written order, and opens each annotation class once. */
  expand({ annotations, scope }: AnnotatedFunction): Pick<SourceFunction, "previews" | "options" | "annotationNames"> {
    const expansion: Expansion = { previews: [], options: [], opened: [] };
    for (const annotation of annotations) this.visit(this.resolveCached(annotation, scope), expansion, false, []);
    return { previews: expansion.previews, options: expansion.options, annotationNames: expansion.opened };
  }

  private visit(
    resolved: ResolvedAnnotation,
    expansion: Expansion,
    isDiscarded: boolean,
    wrappers: ResolvedAnnotation[],
  ): void {
    const { qualifiedName, annotationClass, option } = resolved;
    const chain = [resolved, ...wrappers];
    if (option) {
      const merged = isMatrixOption(option.name) ? this.merge(chain) : {};
      expansion.options.push({ ...option, ...merged, sourceOnly: option.sourceOnly || isDiscarded });
    }
    if (!PREVIEW_ANNOTATIONS.has(qualifiedName)) {
      if (expansion.opened.includes(qualifiedName) || wrappers.length > MAX_NESTING) return;
      expansion.opened.push(qualifiedName);
    }
    for (const { params, unresolved, sourceOnly } of resolved.previews) {
      expansion.previews.push({
        params: { ...params },
        unresolved: unresolved.slice(),
        sourceOnly: sourceOnly || isDiscarded,
      });
    }
    if (!annotationClass) return;
    const discardsEntries = isDiscarded || hasSourceRetention(annotationClass);
    for (const inner of annotationClass.annotations) {
      this.visit(this.resolveCached(inner, annotationClass.scope), expansion, discardsEntries, chain);
    }
  }

  /**
   * Merges the arguments and defaults of an annotation with those of its wrappers, which follow it in `chain` and win.
   */
  private merge(chain: ResolvedAnnotation[]): Pick<SourceOption, "arguments" | "unresolved"> {
    const merged: Record<string, unknown> = {};
    const unresolved: string[] = [];
    for (const { annotation, scope } of chain) {
      const reader = new OptionReader(scope, this.resolver, this.evaluator);
      Object.assign(merged, reader.readDefaults(annotation), reader.readArguments(annotation));
      unresolved.push(...reader.unresolved.filter((name) => MATRIX_PARAMETERS.has(name)));
    }
    return { arguments: merged, unresolved };
  }

  private resolveCached(annotation: Annotation, scope: Scope): ResolvedAnnotation {
    const known = this.cache.get(scope) ?? new Map<string, ResolvedAnnotation>();
    const spelling = `${annotation.name.join(".")}(${annotation.argumentList?.text ?? ""})`;
    let resolved = known.get(spelling);
    if (!resolved) {
      resolved = this.interpret(annotation, scope);
      this.cache.set(scope, known.set(spelling, resolved));
    }
    return resolved;
  }

  private interpret(annotation: Annotation, scope: Scope): ResolvedAnnotation {
    const target = this.resolver.resolve(annotation.name, scope);
    const { qualifiedName, definition } = target;
    const kind = PREVIEW_ANNOTATIONS.get(qualifiedName);
    const builtIn = MULTIPREVIEWS.get(qualifiedName) ?? [];
    const previews = kind
      ? [readPreview(annotation, kind, scope, this.evaluator)]
      : builtIn.map((params) => ({ params, unresolved: [], sourceOnly: false }));
    const isAnnotationClass = definition?.kind === "class" && definition.modifiers.includes("annotation");
    const annotationClass = isAnnotationClass ? definition : undefined;
    const name = simpleNameOf(target);
    const resolved = { annotation, scope, qualifiedName, previews, annotationClass };
    if (!OPTION_NAMES.includes(name)) return { ...resolved, option: undefined };

    const reader = new OptionReader(scope, this.resolver, this.evaluator);
    const sourceOnly = annotationClass !== undefined && hasSourceRetention(annotationClass);
    const option = { name, arguments: reader.readArguments(annotation), unresolved: reader.unresolved, sourceOnly };
    return { ...resolved, option };
  }
}

/** The compiler drops such a multipreview from the function, so a class scan finds none of its entries. */
function hasSourceRetention(annotationClass: ClassDefinition): boolean {
  const retention = annotationClass.annotations.find(({ name }) => name.at(-1) === "Retention");
  return retention !== undefined && parseArguments(retention)[0]?.value.at(-1)?.text === "SOURCE";
}
