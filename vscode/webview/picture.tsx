import type { ButtonHTMLAttributes, CSSProperties, JSX, TargetedMouseEvent } from "preact";
import { BASELINE_DPI } from "../../src/pipeline/plan/device.ts";
import { isDark } from "../../src/pipeline/plan/params.ts";
import type { Pixel } from "../../src/schema/semantics/targets.ts";
import { gestureOfKey } from "../../src/schema/semantics/use.ts";
import type { Bounds } from "../../src/schema/wire/semantics.ts";
import { CAPTIONS, type Look, type PictureName, type ShownCard, type ShownView } from "../state/view.ts";
import { sendRequest } from "./host.ts";

interface Props {
  card: ShownCard;
  view: ShownView;
  name: PictureName;
  hasCaption: boolean;
}

/** How many pixels of the image go into one of the editor. */
export function densityOf({ dpi }: ShownCard, { zoom }: Look): number {
  return dpi / BASELINE_DPI / (zoom === "fit" ? 1 : zoom);
}

export function Picture({ card, view, name, hasCaption }: Props): JSX.Element {
  const { key, preview, pictures } = card;
  const { look } = view;
  const path = (pictures[name] ?? "").split("/").map(encodeURIComponent).join("/");
  const ownBackdrop = isDark(preview.params) ? "dark" : "light";
  const backdrop = look.backdrop === "auto" ? ownBackdrop : look.backdrop;
  const open = (): void => sendRequest({ kind: "open", key, picture: name });
  const behaviour = name === "image" ? behaviourOf(card, view) : { title: "Open the image", onClick: open };
  return (
    <figure class={look.zoom === "fit" ? "fit" : undefined}>
      <div class="frame">
        <button type="button" class={`picture ${backdrop}${view.use?.key === key ? " used" : ""}`} {...behaviour}>
          <img
            alt={hasCaption ? CAPTIONS[name] : preview.function}
            srcset={`${view.imageBase}/${path} ${densityOf(card, look)}x`}
          />
          {name === "image" && <Marks card={card} />}
        </button>
      </div>
      {hasCaption && (
        <figcaption>
          <button type="button" class="link" title="Open the image in a tab" onClick={open}>
            {CAPTIONS[name]}
          </button>
        </figcaption>
      )}
    </figure>
  );
}

function behaviourOf(card: ShownCard, { use }: ShownView): ButtonHTMLAttributes<HTMLButtonElement> {
  const { key } = card;
  if (use?.key !== key) {
    return {
      title: "Go to the code that drew this",
      onClick: (event) => sendRequest({ kind: "revealPixel", key, pixel: pixelOf(event, card) }),
    };
  }
  return {
    "aria-label": "The preview in use",
    onClick: (event) => sendRequest({ kind: "gesture", gesture: { kind: "click", pixel: pixelOf(event, card) } }),
    onKeyDown(event) {
      const gesture = gestureOfKey(event);
      if (!gesture) return;
      // Otherwise Space would click the button, and the editor would take the key for a shortcut of its own.
      event.preventDefault();
      event.stopPropagation();
      sendRequest({ kind: "gesture", gesture });
    },
    onKeyUp: (event) => event.preventDefault(),
  };
}

function pixelOf(event: TargetedMouseEvent<HTMLElement>, { preview }: ShownCard): Pixel {
  const { width = 0, height = 0 } = preview;
  const box = event.currentTarget.getBoundingClientRect();
  return {
    x: Math.floor(((event.clientX - box.left) / box.width) * width),
    y: Math.floor(((event.clientY - box.top) / box.height) * height),
  };
}

/** The findings on their elements, and the composable at the cursor. */
function Marks({ card: { preview, findings, outlines } }: { card: ShownCard }): JSX.Element {
  const { width = 1, height = 1 } = preview;
  const share = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  const placed = (bounds: Bounds): CSSProperties => ({
    left: share(bounds.x, width),
    top: share(bounds.y, height),
    width: share(bounds.width, width),
    height: share(bounds.height, height),
  });
  return (
    <>
      {findings.map(({ level, bounds, message }, index) => (
        <span key={`${index} ${message}`} class={`mark finding ${level}`} style={placed(bounds)} title={message}>
          <span class="badge">{index + 1}</span>
        </span>
      ))}
      {outlines.map((bounds, index) => (
        <span key={`outline ${index}`} class="mark outline" style={placed(bounds)} />
      ))}
    </>
  );
}
