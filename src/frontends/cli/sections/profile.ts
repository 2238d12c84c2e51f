import { printable } from "../style.ts";
import type { Section } from "./section.ts";

const TIME_WIDTH = 9;

export const profileSection: Section = {
  footer({ profile }, { style }) {
    if (!profile) return [];
    const { seconds, stages, slowest } = profile;
    return [
      "",
      style.bold(`The run took ${seconds.toFixed(2)} s:`),
      ...stages.map((stage) => timedLine(stage.seconds, stage.name)),
      ...(slowest.length > 0 ? [style.bold("The slowest previews. The first in a JVM also loads Compose:")] : []),
      ...slowest.map((preview) => timedLine(preview.seconds, preview.id)),
    ];
  },
};

function timedLine(seconds: number, subject: string): string {
  return `${`${seconds.toFixed(2)} s`.padStart(TIME_WIDTH)}  ${printable(subject)}`;
}
