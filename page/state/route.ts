// What is shown lives in the address's fragment, so that any view can be linked to.
import { useEffect, useState } from "preact/hooks";

const FIELDS = ["q", "status", "module", "group", "preview"] as const;
export type Route = Record<(typeof FIELDS)[number], string>;

export const NO_FILTERS = { q: "", status: "", module: "", group: "" };

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const update = (): void => setRoute(currentRoute());
    update();
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return route;
}

export function linkTo(change: Partial<Route>): string {
  const fields = Object.entries({ ...currentRoute(), ...change }).filter(([, value]) => value !== "");
  return `#${new URLSearchParams(fields)}`;
}

export function visit(change: Partial<Route>): void {
  location.hash = linkTo(change);
}

/** Changes the route without adding a history entry, as for each key typed in the search. */
export function replaceRoute(change: Partial<Route>): void {
  history.replaceState(null, "", linkTo(change));
  dispatchEvent(new HashChangeEvent("hashchange"));
}

function currentRoute(): Route {
  const params = new URLSearchParams(location.hash.slice(1));
  const route = { ...NO_FILTERS, preview: "" };
  for (const field of FIELDS) route[field] = params.get(field) ?? "";
  return route;
}
