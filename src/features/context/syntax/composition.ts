import { type CallSite, type Code, contains, type Span } from "./code.ts";

/** Composables that are known to always compose their content. Any other may defer or skip it. */
const CONTAINER =
  /^(Box|BoxWithConstraints|Column|Row|Surface|Scaffold|Card|CompositionLocalProvider)$|^[A-Z]\w*(Theme|Background)$|^(?=[A-Z])\w*Preview/;
const NO_EFFECT = /^\p{Lu}(?!\w*(Effect|Handler)$)/u;

/** `viewModel()`, and those of Hilt, Koin and the like. */
export const VIEW_MODEL_CALL = /^(viewModel|(hilt|koin|koinNav|get|metro|assistedMetro|koinActivity)ViewModel)\b/;

export function callsAround({ calls }: Code, position: number): CallSite[] {
  return calls.filter(({ trailingLambda }) => trailingLambda && contains(trailingLambda, position));
}

/** True when each lambda around `position` is the trailing one of a composable that `names` matches. */
export function isInContent(code: Code, position: number, names = NO_EFFECT): boolean {
  const containers = callsAround(code, position).filter(({ name }) => names.test(name));
  return containers.length === spansAround(code.lambdas, position).length;
}

/** True when no branch or early return can keep the code at `position` from being composed. */
export function alwaysRuns(code: Code, position: number): boolean {
  if (spansAround(code.branches, position).length > 0 || !isInContent(code, position, CONTAINER)) return false;
  return !/\breturn\b/.test(code.text.slice(0, position));
}

function spansAround(spans: Span[], position: number): Span[] {
  return spans.filter((span) => contains(span, position));
}
