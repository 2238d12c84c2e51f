import { printable } from "../style.ts";
import type { Section } from "./section.ts";

export const contextSection: Section = {
  summary({ context, insights }) {
    const answer = context ?? insights;
    return answer && [printable(answer.text)];
  },
};
