import { plural } from "../../../lib/text.ts";
import { printable } from "../style.ts";
import type { Section } from "./section.ts";

const MEGABYTE = 1024 * 1024;

export const cacheSection: Section = {
  details: ({ renderedBecause }, { verbose }) => (verbose && renderedBecause ? [`Rendered: ${renderedBecause}`] : []),
  summary({ cache, reusable, previews }) {
    if (reusable !== undefined) return [`${previews.length} to render, ${reusable} reusable`];
    if (!cache) return undefined;
    const size = `${Math.ceil(cache.bytes / MEGABYTE)} of at most ${Math.round(cache.maxBytes / MEGABYTE)} MB`;
    return [`The render cache is in ${printable(cache.folder)}.`, `It holds ${plural(cache.files, "file")}, ${size}.`];
  },
  footer: ({ reuse }) => (reuse?.reused ? [`${reuse.rendered} rendered, ${reuse.reused} reused`] : []),
};
