const IMPORTS = [
  "foundation.*",
  "foundation.layout.*",
  "material3.*",
  "runtime.*",
  "ui.Modifier",
  "ui.graphics.Color",
  "ui.platform.testTag",
  "ui.text.intl.Locale",
  "ui.tooling.preview.Preview",
  "ui.unit.dp",
];

/** A file of the coffee project. Its imports share the first line, so the body's first line is line 2. */
export function kotlinFile(body: string): string {
  return `package coffee; ${IMPORTS.map((name) => `import androidx.compose.${name}`).join("; ")}\n${body.trim()}\n`;
}

export function sourcePath(name: string): string {
  return `src/main/kotlin/coffee/${name}.kt`;
}

export const TRUSTED = { "security.workspace.trust.enabled": false };
