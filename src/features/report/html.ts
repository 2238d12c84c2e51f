import { createHash } from "node:crypto";
import Handlebars from "handlebars";
import type { Entry, PageData } from "../../schema/page-data.ts";
import { titleOf } from "../../schema/page-title.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import { readPageAsset } from "./page-assets.ts";

/** The whole page but for its images. */
export function renderPage(data: PageData): string {
  const script = readPageAsset("page.js");
  const worstFirst = [
    ...data.entries.filter(needsAttention),
    ...data.entries.filter((entry) => !needsAttention(entry)),
  ];
  return Handlebars.compile(readPageAsset("report.html.hbs"))({
    summary: titleOf(data),
    error: data.error,
    style: readPageAsset("page.css"),
    script,
    scriptHash: createHash("sha256").update(script).digest("base64"),
    // Escaping `<` keeps the user's text from closing the script element that holds it.
    json: JSON.stringify(data).replaceAll("<", "\\u003c"),
    plainEntries: worstFirst.map((entry) => ({
      ...entry,
      pictures: data.source.kind === "singleFile" ? [] : plainPictures(entry),
    })),
  });
}

/** For CI servers that show artifacts with scripts turned off. */
function plainPictures({ golden, image, diff }: Entry): { label: string; name: string }[] {
  const labelled = Object.entries({ Golden: golden, Rendered: image, Difference: diff });
  return labelled.flatMap(([label, picture]) => (picture ? [{ label, name: picture.name }] : []));
}
