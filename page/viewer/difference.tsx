import { useEffect, useRef } from "preact/hooks";
import type { Picture, Size } from "../../src/schema/page-data.ts";
import { urlOf } from "../state/data.ts";

/** Makes a pixel red if any channel is above 0, and else a veil of white. */
const MARK_CHANGES = "0 0 0 0 1  -255 -255 -255 0 1  -255 -255 -255 0 1  255 255 255 0 0.75";
/** Takes a difference of 1 to 255, so that it survives being scaled down. */
const DOUBLINGS = 8;
/** A colour that a preview is unlikely to have, so that a change of transparency shows too. */
const BACKDROP = "#7f3fbf";

/** A page that is opened from disk may not read its images' pixels, but it may draw one over another. */
export function Difference({ one, other, extent }: { one: Picture; other: Picture; extent: Size }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let isCurrent = true;
    Promise.all([onBackdrop(one), onBackdrop(other)]).then(([first, second]) => {
      if (isCurrent && canvas.current) subtract(canvas.current, first, second);
    });
    return () => {
      isCurrent = false;
    };
  }, [one.name, other.name]);
  return (
    <div class="layer difference">
      <canvas ref={canvas} width={extent.width} height={extent.height} />
      <svg aria-hidden="true">
        <filter id="mark-changes" color-interpolation-filters="sRGB" x="0" y="0" width="1" height="1">
          <feColorMatrix values={MARK_CHANGES} />
        </filter>
      </svg>
    </div>
  );
}

async function onBackdrop(picture: Picture): Promise<HTMLCanvasElement> {
  const image = Object.assign(new Image(), { src: urlOf(picture) });
  const canvas = Object.assign(document.createElement("canvas"), { width: picture.width, height: picture.height });
  const context = canvas.getContext("2d");
  if (!context) return canvas;
  context.fillStyle = BACKDROP;
  context.fillRect(0, 0, picture.width, picture.height);
  // An image that does not load differs everywhere.
  await image.decode().then(
    () => context.drawImage(image, 0, 0),
    () => {},
  );
  return canvas;
}

function subtract(canvas: HTMLCanvasElement, first: HTMLCanvasElement, second: HTMLCanvasElement): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  context.reset();
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.globalCompositeOperation = "difference";
  for (const image of [first, second]) context.drawImage(image, 0, 0);
  context.globalCompositeOperation = "lighter";
  for (let step = 0; step < DOUBLINGS; step++) context.drawImage(canvas, 0, 0);
}
