import { useRef } from "preact/hooks";
import { useKeys } from "../state/hooks.ts";
import { linkTo, NO_FILTERS, type Route, replaceRoute } from "../state/route.ts";
import { toggleTheme } from "../state/theme.ts";
import { Icon, IconButton } from "./controls.tsx";

const KEYS = [
  ["/", "Search"],
  ["j k", "Next and previous preview"],
  ["Esc", "Back to all previews"],
  ["1 2 3 4", "Side by side, slider, blink, diff"],
  ["n", "Zoom to the next changed region"],
  ["h", "Go to History"],
  ["o", "Outlines on or off"],
  ["+ - 0", "Zoom in, zoom out, fit"],
  ["f", "Full screen"],
  ["a", "Approve, under composeproof review"],
  ["u", "Click and type on it, under composeproof review"],
  ["t", "Light or dark"],
  ["?", "These keys"],
] as const;

export function Header({ route, openFirst }: { route: Route; openFirst(): void }) {
  const search = useRef<HTMLInputElement>(null);
  const help = useRef<HTMLDialogElement>(null);
  const showHelp = (): void => help.current?.showModal();
  useKeys({ "/": () => search.current?.select(), "?": showHelp, t: toggleTheme });

  function onSearchKey({ key }: KeyboardEvent): void {
    if (key === "Enter") openFirst();
    if (key === "Escape") replaceRoute({ q: "" });
    if (key === "Enter" || key === "Escape") document.querySelector<HTMLElement>("[data-scrolls]")?.focus();
  }
  return (
    <header class="top">
      <a class="brand" href={linkTo({ ...NO_FILTERS, preview: "" })} aria-label="ComposeProof">
        <span class="logo">
          <Icon name="check" />
        </span>
        <span class="wide-only">ComposeProof</span>
      </a>
      <label class="search">
        <Icon name="search" />
        <input
          ref={search}
          type="search"
          aria-label="Search previews"
          placeholder="Search previews"
          value={route.q}
          onInput={(event) => replaceRoute({ q: event.currentTarget.value, preview: "" })}
          onKeyDown={onSearchKey}
        />
        <kbd class="wide-only">/</kbd>
      </label>
      <div class="cluster">
        <IconButton icon="keys" label="Keyboard shortcuts" onClick={showHelp} />
        <IconButton icon="theme" label="Switch theme" onClick={toggleTheme} />
      </div>
      <dialog ref={help} aria-label="Keyboard shortcuts">
        <div class="spread">
          <h2>Keyboard shortcuts</h2>
          <IconButton icon="close" label="Close" onClick={() => help.current?.close()} />
        </div>
        <dl>
          {KEYS.map(([keys, action]) => (
            <div key={keys} class="spread">
              <dt>{action}</dt>
              <dd class="cluster">
                {keys.split(" ").map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </dd>
            </div>
          ))}
        </dl>
      </dialog>
    </header>
  );
}
