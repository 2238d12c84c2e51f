// The rules that look at one composable's body. Each reports nothing where the code may well be intentional.
import type { CandidateFinding, Declaration, Parameter } from "../facts.ts";
import { type CallSite, type Code, contains, readsIn, type Span } from "../syntax/code.ts";
import { callsAround, isInContent } from "../syntax/composition.ts";
import { isScalar } from "./types.ts";

const LAZY_LAYOUT = /^Lazy(Column|Row|(Vertical|Horizontal)(Staggered)?Grid)$/;
const LAZY_SCOPE = /\bLazy(List|Grid|StaggeredGrid)Scope\./;
/** A count, a range or a list that is written out never changes its order. */
const FIXED_ITEMS = /^\(?\d|^(listOf|arrayOf|persistentListOf|List)\b|\.(entries|values\(\))|^[A-Z][A-Z_\d]+$/;
/** A parameter that seeds state is read once on purpose. */
const MAKES_STATE = /^mutable\w*Of$|^toMutable|State|Animatable|Flow$|Controller$|Holder$|^random$|^shuffled$/;
const STARTING_VALUE = /^(initial|default|start|first|seed)|Initial|Default/;
const ONE_VALUE = /^\{\s*[\w.]+\s*\}$/;
const UPDATE = /^\s*\.(apply|also)\b/;
const ASSIGNED_NAME = /(\w+)\s*=\s*$/;
const EFFECT = /^(Launched|Side|Disposable)Effect$|^AndroidView$/;

export function candidateFindingsIn(code: Code, composable: Declaration): CandidateFinding[] {
  // Once a local has a parameter's name, nothing here can tell which of them is read.
  const parameters = (composable.parameters ?? []).filter(({ name }) => !code.locals.has(name));
  return code.calls.flatMap((call) => {
    if (call.isDotted) return [];
    if (call.name === "remember") return missedKeys(call, code, parameters);
    if (call.name === "derivedStateOf") return misusedDerivedState(call, code, parameters);
    return capturingLambdas(call, code, parameters);
  });
}

/** Also checks functions that are not composable, since a lazy list's content is often an extension of its scope. */
export function keylessItems(code: Code, { signature, parameters = [] }: Declaration): CandidateFinding[] {
  return code.calls.flatMap(({ name, args, start, line, isDotted, trailingLambda }): CandidateFinding[] => {
    const [items, ...others] = args;
    if (isDotted || !items || (name !== "items" && name !== "itemsIndexed")) return [];
    const positional = args.filter((argument) => argument.name === undefined);
    if (positional.length > 1 || others.some((argument) => argument.name === "key") || items.name === "key") return [];
    if (!trailingLambda && !others.some((argument) => argument.name === "itemContent")) return [];
    const isLazy = LAZY_SCOPE.test(signature) || callsAround(code, start).some((call) => LAZY_LAYOUT.test(call.name));
    const value = code.locals.get(items.text)?.replace(/^\s*=\s*(remember\s*\{\s*)?/, "") ?? items.text;
    const isCount = parameters.some((parameter) => parameter.name === items.text && parameter.type === "Int");
    if (!isLazy || isCount || FIXED_ITEMS.test(value)) return [];
    const message = `${name} has no key, so an item's state stays with its position when the list changes. Pass key.`;
    return [{ rule: "lazy-items-without-key", line, message }];
  });
}

function missedKeys(call: CallSite, code: Code, parameters: Parameter[]): CandidateFinding[] {
  const calculation = call.trailingLambda;
  if (!calculation || callsAround(code, call.start).some(({ name }) => name === "key")) return [];
  const keys = call.args.flatMap((argument) => readsIn(code, argument));
  // A local key may have been worked out from the parameter.
  if (keys.some((key) => code.locals.has(key))) return [];

  const inner = code.calls.filter(({ start }) => contains(calculation, start));
  const isDerived = inner.some(({ name }) => name === "derivedStateOf");
  if (isReadOnceOnPurpose(call, calculation, inner, code)) return [];

  const reads = readsIn(code, calculation);
  const effects = code.calls.filter(({ name }) => EFFECT.test(name));
  const keptInStep = isDerived ? [] : effects.flatMap((effect) => readsIn(code, effect));
  return parameters
    .filter(({ name }) => reads.includes(name) && !keys.includes(name))
    .filter(({ name }) => !keptInStep.includes(name) && !STARTING_VALUE.test(name))
    .map(({ name, type }) => ({
      rule: isDerived ? "misused-derived-state" : "remember-missing-key",
      line: call.line,
      message: `${isDerived ? "derivedStateOf" : "remember"} keeps the first value of ${name}. Make it a key of remember.`,
      onlyIf: { type, is: "value" },
    }));
}

function isReadOnceOnPurpose(call: CallSite, calculation: Span, inner: CallSite[], { text }: Code): boolean {
  const keepsFirstValue = ONE_VALUE.test(text.slice(calculation.start, calculation.end));
  const isUpdatedAfter = UPDATE.test(text.slice(call.end));
  const makesState = inner.some(({ name }) => name !== "derivedStateOf" && MAKES_STATE.test(name));
  const lineBefore = text.slice(text.lastIndexOf("\n", call.start), call.start);
  const variable = ASSIGNED_NAME.exec(lineBefore)?.[1] ?? "";
  return keepsFirstValue || isUpdatedAfter || makesState || STARTING_VALUE.test(variable);
}

function misusedDerivedState(call: CallSite, code: Code, parameters: Parameter[]): CandidateFinding[] {
  const found = (message: string): CandidateFinding[] => [{ rule: "misused-derived-state", line: call.line, message }];
  if (isInContent(code, call.start)) {
    return found("derivedStateOf is made anew on each recomposition. Put it in remember.");
  }
  const reads = call.trailingLambda ? readsIn(code, call.trailingLambda) : [];
  const remember = callsAround(code, call.start).findLast(({ name }) => name === "remember");
  const keys = remember?.args.flatMap((argument) => readsIn(code, argument)) ?? [];
  const isScalarKey = (read: string): boolean =>
    keys.includes(read) && parameters.some(({ name, type }) => name === read && isScalar(type));
  if (reads.length === 0 || !reads.every(isScalarKey)) return [];
  return found("derivedStateOf reads no state here. The remember around it is enough.");
}

function capturingLambdas(call: CallSite, code: Code, parameters: Parameter[]): CandidateFinding[] {
  if (!/^\p{Lu}/u.test(call.name)) return [];
  const callbacks = call.args.filter(({ name, text }) => /^on[A-Z]/.test(name ?? "") && text.startsWith("{"));
  if (callbacks.length === 0 || callsAround(code, call.start).some(({ name }) => name === "remember")) return [];
  return callbacks.flatMap((callback) => {
    const reads = readsIn(code, callback);
    const line = call.line + code.text.slice(call.start, callback.start).split("\n").length - 1;
    return parameters
      .filter(({ name, type }) => reads.includes(name) && !isScalar(type) && !type.includes("->"))
      .map(({ name, type }) => ({
        rule: "rebuilt-lambda",
        line,
        message: `${callback.name} captures the unstable ${name}, so it is rebuilt on each recomposition. Remember it.`,
        onlyIf: { type, is: "unstable" },
      }));
  });
}
