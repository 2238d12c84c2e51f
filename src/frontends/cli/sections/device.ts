import type { Section } from "./section.ts";

export const deviceSection: Section = {
  footer({ previews }, { command, style }) {
    const hasCatalog = command === "device" && previews.filter(({ image }) => image).length > 1;
    return hasCatalog ? [style.dim("composeproof report or composeproof review shows the screenshots.")] : [];
  },
};
