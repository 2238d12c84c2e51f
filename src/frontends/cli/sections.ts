import { accessibilitySection } from "./sections/accessibility.ts";
import { annotationsSection } from "./sections/annotations.ts";
import { argumentsSection } from "./sections/arguments.ts";
import { cacheSection } from "./sections/cache.ts";
import { contextSection } from "./sections/context.ts";
import { coverageSection } from "./sections/coverage.ts";
import { deviceSection } from "./sections/device.ts";
import { goldensSection } from "./sections/goldens.ts";
import { initSection } from "./sections/init.ts";
import { pluginSection } from "./sections/plugin.ts";
import { profileSection } from "./sections/profile.ts";
import type { Section } from "./sections/section.ts";
import { sidecarSection } from "./sections/sidecar.ts";

export const SECTIONS: Section[] = [
  accessibilitySection,
  annotationsSection,
  argumentsSection,
  cacheSection,
  contextSection,
  coverageSection,
  deviceSection,
  goldensSection,
  initSection,
  pluginSection,
  sidecarSection,
  profileSection,
];
