import { plural } from "../../../lib/text.ts";
import { describeCounts } from "../../../schema/results/counts.ts";
import { countMissingKinds } from "../../../schema/results/renames.ts";
import type { Section } from "./section.ts";

export const goldensSection: Section = {
  summary({ moved }) {
    if (!moved) return undefined;
    return [moved.length > 0 ? `Moved ${plural(moved.length, "golden")}.` : "Every golden is where the settings say."];
  },
  footer(result) {
    const counts = describeCounts(countMissingKinds(result));
    return counts ? [counts] : [];
  },
};
