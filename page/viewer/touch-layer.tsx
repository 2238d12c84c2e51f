import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Size } from "../../src/schema/page-data.ts";
import type { Pixel } from "../../src/schema/semantics/targets.ts";
import { clickAt, gestureOfKey } from "../../src/schema/semantics/use.ts";
import type { Element } from "../../src/schema/wire/semantics.ts";
import type { Gestures } from "../state/gestures.ts";
import { Outlines } from "./outlines.tsx";

interface Props {
  size: Size;
  roots: Element[];
  gestures: Gestures;
  /** Moves the focus on, since Tab belongs to the preview. */
  leave(): void;
}

/** Lies over a live picture and takes its clicks. Keys go to an unseen field, so that accents and pasting work too. */
export function TouchLayer({ size, roots, gestures, leave }: Props) {
  const field = useRef<HTMLInputElement>(null);
  const [pointed, setPointed] = useState<Pixel | undefined>(undefined);
  const aim = pointed && clickAt(roots, pointed);
  useLayoutEffect(() => field.current?.focus(), []);

  function pixelOf(layer: HTMLElement, { clientX, clientY }: MouseEvent): Pixel {
    const { left, top, width, height } = layer.getBoundingClientRect();
    return { x: ((clientX - left) * size.width) / width, y: ((clientY - top) * size.height) / height };
  }
  function onClick(layer: HTMLElement, event: MouseEvent): void {
    // A label passes each click on to its field, from where it would come here again.
    if (event.target === layer) gestures.add({ kind: "click", pixel: pixelOf(layer, event) });
  }
  function onKey(event: KeyboardEvent): void {
    const gesture = event.isComposing ? undefined : gestureOfKey(event);
    if (gesture?.kind !== "key") return;
    event.preventDefault();
    if (gesture.name === "Escape") leave();
    else gestures.add(gesture);
  }
  function takeText(input: HTMLInputElement): void {
    if (input.value !== "") gestures.add({ kind: "text", text: input.value });
    input.value = "";
  }
  return (
    <label
      class="layer touch-layer"
      aria-busy={gestures.isBusy}
      data-can-click={aim?.ok}
      title={aim?.ok ? aim.step : aim?.reason}
      // The pane would capture the pointer, to pan.
      onPointerDown={(event) => event.stopPropagation()}
      onPointerMove={(event) => setPointed(pixelOf(event.currentTarget, event))}
      onPointerLeave={() => setPointed(undefined)}
      onClick={(event) => onClick(event.currentTarget, event)}
      onKeyDown={onKey}
    >
      <input
        ref={field}
        type="text"
        aria-label="Keys for the preview. Escape leaves it"
        autocomplete="off"
        autocapitalize="off"
        onInput={(event) => event.isComposing || takeText(event.currentTarget)}
        onCompositionEnd={(event) => takeText(event.currentTarget)}
      />
      {aim?.ok && <Outlines regions={[aim.bounds]} size={size} />}
    </label>
  );
}
