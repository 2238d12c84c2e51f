import { pathToFileURL } from "node:url";
import type { Section } from "./section.ts";

export const pluginSection: Section = {
  summary: ({ plugin }) => plugin && pluginInstructions(plugin),
};

/** Lines that are valid in both Groovy and Kotlin build scripts. */
function pluginInstructions({ repository, version }: { repository: string; version: string }): string[] {
  // A dollar sign would start a template in both languages.
  const url = pathToFileURL(repository).href.replaceAll("$", "%24");
  return [
    `Installed dev.composeproof ${version} in ${repository}.`,
    "",
    "In settings.gradle(.kts), beside the repositories that are already there:",
    "",
    "    pluginManagement {",
    "        repositories {",
    `            maven { url = uri("${url}") }`,
    "            gradlePluginPortal()",
    "        }",
    "    }",
    "",
    "In the build script of each module with previews:",
    "",
    "    plugins {",
    `        id("dev.composeproof") version "${version}"`,
    "    }",
  ];
}
