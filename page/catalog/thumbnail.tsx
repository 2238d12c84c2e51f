import type { Entry } from "../../src/schema/page-data.ts";
import { Icon } from "../shell/controls.tsx";
import { urlOf } from "../state/data.ts";
import { Outlines } from "../viewer/outlines.tsx";

export function Thumbnail({ entry: { image, regions, error, status, warnings } }: { entry: Entry }) {
  if (!image) {
    const ofStatus = status === "outdated" ? "Its golden has changed since this run." : error?.message;
    const reason = status === "skipped" ? warnings?.at(-1) : ofStatus;
    return (
      <span class="thumbnail" data-status={error && "failed"}>
        <span class="no-image">
          <Icon name={error ? "alert" : "minus"} />
          <span class="reason">{reason ?? "No image"}</span>
        </span>
      </span>
    );
  }
  return (
    <span class="thumbnail">
      <span class="fitted" style={{ "--width": String(image.width), "--height": String(image.height) }}>
        <img key={image.name} src={urlOf(image)} alt="" loading="lazy" decoding="async" />
        {regions && <Outlines regions={regions} size={image} />}
      </span>
    </span>
  );
}
