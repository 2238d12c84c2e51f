import { plural } from "../../../lib/text.ts";
import { printable } from "../style.ts";
import type { Section } from "./section.ts";

export const coverageSection: Section = {
  summary({ coverage }, { style }) {
    if (!coverage) return undefined;
    const { composables, unshown } = coverage;
    const lines = unshown.map(({ name, file, line, callers }) => {
      return `${printable(name)}  ${style.dim(printable(`${file}:${line}`))}  ${plural(callers, "caller")}`;
    });
    return [
      ...lines,
      style.bold(`Previews show ${composables - unshown.length} of ${plural(composables, "composable")}.`),
    ];
  },
};
