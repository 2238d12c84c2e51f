// The lines that the runner of GitHub Actions reads as commands.

export interface Annotation {
  title: string;
  message: string;
  file?: string;
  line?: number;
}

export function errorCommand({ file, line, title, message }: Annotation): string {
  const properties = Object.entries({ file, line, title })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  return `::error ${properties.join(",")}::${escapeData(message)}`;
}

/**
 * Keeps the runner from reading text as commands. It obeys `::` after any indent, and the older `##[` anywhere in a
 * line. It counts U+0085 as a space, as .NET does.
 */
export function escapeCommands(text: string): string {
  return text.replace(/^((?:[^\S\r\n]|\u0085)*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}

function escapeData(text: string): string {
  const escaped = text.replace(/[%\r\n]/g, encodeURIComponent).replaceAll("##[", "## [");
  return escaped.replace(/[^\P{Cc}\t]/gu, "\uFFFD");
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

export function isGitHub(env: NodeJS.ProcessEnv): boolean {
  return env.GITHUB_ACTIONS === "true";
}
