import type { Picture, Size } from "../../src/schema/page-data.ts";
import { urlOf } from "../state/data.ts";

/** Makes a pixel red if any channel is above 0, and else a veil of white. */
const MARK_CHANGES = "0 0 0 0 1  -255 -255 -255 0 1  -255 -255 -255 0 1  255 255 255 0 0.75";

interface Props {
  pictures: [Picture, Picture];
  scaled(size: Size): { width: string; height: string };
}

/** A page that is opened from disk may not read its images' pixels, but the browser may subtract them as it draws. */
export function Difference({ pictures, scaled }: Props) {
  return (
    <div class="layer difference">
      <svg aria-hidden="true">
        <filter id="mark-changes" color-interpolation-filters="sRGB" x="0" y="0" width="1" height="1">
          <feColorMatrix values={MARK_CHANGES} />
        </filter>
      </svg>
      {pictures.map((picture, index) => (
        <img key={index} src={urlOf(picture)} alt="" draggable={false} style={scaled(picture)} />
      ))}
    </div>
  );
}
