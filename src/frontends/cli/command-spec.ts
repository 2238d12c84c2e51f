/** The list flag whose values a command also takes as plain arguments. */
export const POSITIONAL_FLAGS: Partial<Record<string, string>> = { merge: "from" };

/** The descriptions of command groups, such as `sidecar` in `sidecar init`. */
export const GROUP_DESCRIPTIONS: Record<string, string> = {
  sidecar: "Manage the .composeproof module and its background process.",
  ci: "Show and approve changes on a pull request, from a CI job.",
  goldens: "Manage the files of goldens.",
  plugin: "Install the Gradle plugin.",
};

/** The one command that the engine never sees. Each shell has a script in templates/completion. */
export const COMPLETION = {
  name: "completion",
  description: "Print the script that completes commands and flags in a shell.",
  shells: ["bash", "zsh", "fish"],
};
