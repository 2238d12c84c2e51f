import { createHash } from "node:crypto";
import Handlebars from "handlebars";
import type { Entry, PageData } from "../../schema/page-data.ts";
import { countStatuses, describeCounts } from "../../schema/results/counts.ts";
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
    summary: summarize(data),
    error: data.error,
    style: readPageAsset("page.css"),
    script,
    scriptHash: createHash("sha256").update(script).digest("base64"),
    // Escaping `<` keeps the user's text from closing the script element that holds it.
    json: JSON.stringify(data).replaceAll("<", "\\u003c"),
    plainEntries: worstFirst.map((entry) => ({ ...entry, pictures: data.inlined ? [] : plainPictures(entry) })),
  });
}

function summarize({ entries, error, orphansFail }: PageData): string {
  const problems = [
    error && "The run failed",
    orphansFail && "Goldens with no preview",
    entries.some(({ findingsFail }) => findingsFail) && "Accessibility failed",
  ];
  return [...problems, describeCounts(countStatuses(entries))].filter(Boolean).join(", ") || "No previews";
}

/** For CI servers that show artifacts with scripts turned off. */
function plainPictures({ golden, image, diff }: Entry): { label: string; name: string }[] {
  const labelled = Object.entries({ Golden: golden, Rendered: image, Difference: diff });
  return labelled.flatMap(([label, picture]) => (picture ? [{ label, name: picture.name }] : []));
}
