import { printable } from "../style.ts";
import type { Section } from "./section.ts";

export const annotationsSection: Section = {
  summary: ({ annotations }) =>
    annotations && [`${annotations.written ? "Wrote" : "Up to date:"} ${printable(annotations.file)}`],
};
