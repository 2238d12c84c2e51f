import type { Call, Declaration } from "../facts.ts";
import { type Located, passes, type Symbols } from "../graph/symbols.ts";
import { VIEW_MODEL_CALL } from "../syntax/composition.ts";

/** The chain of calls by which a preview is certain to ask for a ViewModel. */
export function viewModelNeed(preview: Located, symbols: Symbols): string[] | undefined {
  const opened = new Set<Declaration>();

  const visit = ({ file, declaration }: Located, call: Call | undefined): string[] | undefined => {
    const factory = defaultedViewModel(declaration, call) ?? declaration.viewModelCall;
    if (factory) return [declaration.name, factory];
    if (opened.has(declaration)) return undefined;
    opened.add(declaration);
    for (const inner of declaration.calls?.filter(({ always }) => always) ?? []) {
      const [callee, ...others] = symbols.callees(inner, file);
      const chain = callee?.declaration.kind === "fun" && others.length === 0 ? visit(callee, inner) : undefined;
      if (chain) return [declaration.name, ...chain];
    }
    return undefined;
  };
  return visit(preview, undefined);
}

function defaultedViewModel(callee: Declaration, call: Call | undefined): string | undefined {
  const omitted = callee.parameters?.filter((_, index) => !call || !passes(call, callee, index)) ?? [];
  return omitted.map(({ defaultValue = "" }) => VIEW_MODEL_CALL.exec(defaultValue)?.[1]).find(Boolean);
}
