import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Size } from "../../src/schema/page-data.ts";
import { urlOf } from "../state/data.ts";
import type { Camera } from "./camera.ts";
import type { Side } from "./comparison.ts";
import { Difference } from "./difference.tsx";

const PIXELATED_FROM = 2;
const GRID_FROM = 8;

interface Props {
  /** One, or two that meet at `split`. */
  sides: Side[];
  /** The percentage of the width in which the first side shows. */
  split: number;
  extent: Size;
  camera: Camera;
  children: ComponentChildren;
}

export function Pane({ sides, split, extent, camera, children }: Props) {
  const { scale } = camera;
  const [pixel, setPixel] = useState("");
  const scaled = ({ width, height }: Size) => ({ width: `${width * scale}px`, height: `${height * scale}px` });
  // Both images are clipped, so that neither shows through the other's transparent parts.
  const clips = sides.length > 1 ? [`inset(0 ${100 - split}% 0 0)`, `inset(0 0 0 ${split}%)`] : ["none"];
  const inView = sides.filter((_, index) => sides.length === 1 || split !== (index === 0 ? 0 : 100));

  function pan(pane: HTMLElement, { pointerId, movementX, movementY }: PointerEvent): void {
    if (pane.hasPointerCapture(pointerId)) pane.scrollBy(-movementX, -movementY);
  }
  function locate(canvas: HTMLElement, { clientX, clientY }: PointerEvent): void {
    const { left, top } = canvas.getBoundingClientRect();
    setPixel(`x ${Math.floor((clientX - left) / scale)}, y ${Math.floor((clientY - top) / scale)}`);
  }
  return (
    <figure class="pane">
      <figcaption class="spread">
        {inView.map(({ label, picture }) => (
          <span key={label} class="clipped">
            <strong>{label}</strong> <span class="muted">{`${picture.width} × ${picture.height}`}</span>
          </span>
        ))}
      </figcaption>
      <div
        class="scroller"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys must be able to scroll a zoomed image.
        tabIndex={0}
        onScroll={(event) => camera.follow(event.currentTarget)}
        onPointerDown={(event) =>
          event.pointerType === "mouse" && event.currentTarget.setPointerCapture(event.pointerId)
        }
        onPointerMove={(event) => pan(event.currentTarget, event)}
      >
        <div
          class={scale >= PIXELATED_FROM ? "canvas pixelated" : "canvas"}
          style={scaled(extent)}
          onPointerMove={(event) => locate(event.currentTarget, event)}
          onPointerLeave={() => setPixel("")}
        >
          {sides.map(({ label, picture, against }, index) => (
            <div key={`${label} ${picture.name}`} class="layer" style={{ clipPath: clips[index] }}>
              <img src={urlOf(picture)} alt={label} draggable={false} style={scaled(picture)} />
              {against && <Difference one={picture} other={against} extent={extent} />}
            </div>
          ))}
          {scale >= GRID_FROM && <div class="layer pixel-grid" style={{ backgroundSize: `${scale}px ${scale}px` }} />}
          {children}
        </div>
      </div>
      {pixel && <code class="pixel">{pixel}</code>}
    </figure>
  );
}
