// The CodeLens and the hover of each preview function.
import * as vscode from "vscode";
import { fullLabel } from "../../page/catalog/grid.ts";
import type { Listing } from "../engine/listing.ts";
import { functionsIn, type PreviewFunction } from "../state/functions.ts";
import type { ImageStore } from "../state/image-store.ts";
import { isOfTarget, type Target } from "../state/scope.ts";
import type { Session } from "../state/session.ts";
import { functionOf } from "../state/titles.ts";
import type { Card } from "../state/view.ts";
import { kotlinScopeOf } from "./workspace.ts";

export const KOTLIN_FILES: vscode.DocumentSelector = { scheme: "file", pattern: "**/*.kt" };

const ACTIONS = [
  { title: "Render", command: "composeproof.render" },
  { title: "Open image", command: "composeproof.openImage" },
  { title: "Record", command: "composeproof.record" },
];
const HOVER_IMAGES = 4;
const HOVER_BOX = { width: 320, height: 170 };

export class Annotations implements vscode.CodeLensProvider, vscode.HoverProvider {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.changes.event;

  constructor(
    private readonly listing: Listing,
    private readonly session: Session,
    private readonly images: ImageStore,
  ) {}

  refresh(): void {
    this.changes.fire();
  }

  async provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
    return (await this.functionsOf(document)).flatMap(({ target, row, skipReason }) => {
      const range = new vscode.Range(row, 0, row, 0);
      if (skipReason !== undefined) return new vscode.CodeLens(range, { title: `Skipped: ${skipReason}`, command: "" });
      return ACTIONS.map((action) => new vscode.CodeLens(range, { ...action, arguments: [target] }));
    });
  }

  async provideHover(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
    const found = (await this.functionsOf(document)).find(({ row }) => row === position.line);
    if (!found) return undefined;
    const { target, title, skipReason } = found;
    const start = document.lineAt(position.line).text.indexOf(target.function);
    const range = new vscode.Range(position.line, Math.max(0, start), position.line, start + target.function.length);
    if (!range.contains(position)) return undefined;
    if (skipReason !== undefined) return new vscode.Hover(plainText(`Skipped: ${skipReason}`), range);

    const ofFile = this.session.projectOf(target).store.cardsIn(target);
    const cards = ofFile.filter(({ preview, isStale }) =>
      isStale ? functionOf(preview) === title : isOfTarget(preview, target),
    );
    return new vscode.Hover([linksTo(target), this.picturesOf(cards), ...notesFor(cards).map(plainText)], range);
  }

  private picturesOf(cards: Card[]): vscode.MarkdownString {
    const tags = cards.slice(0, HOVER_IMAGES).flatMap(({ preview: { width = 1, height = 1 }, pictures }) => {
      if (!pictures.image) return [];
      const scale = Math.min(1, HOVER_BOX.width / width, HOVER_BOX.height / height);
      return `![Preview](${vscode.Uri.file(this.images.pathOf(pictures.image))}|width=${Math.ceil(width * scale)})`;
    });
    return new vscode.MarkdownString(tags.join(" "));
  }

  private async functionsOf(document: vscode.TextDocument): Promise<PreviewFunction[]> {
    const scope = kotlinScopeOf(document.uri);
    return scope ? functionsIn(scope, await this.listing.of(scope), document.getText()) : [];
  }
}

/** This Markdown is trusted to run commands, so it must not display any text from the project. */
function linksTo(target: Target): vscode.MarkdownString {
  const query = encodeURIComponent(JSON.stringify([target]));
  const links = new vscode.MarkdownString(
    ACTIONS.map(({ title, command }) => `[${title}](<command:${command}?${query}>)`).join(" · "),
  );
  links.isTrusted = { enabledCommands: ACTIONS.map(({ command }) => command) };
  return links;
}

function notesFor(cards: Card[]): string[] {
  const problems = cards.slice(0, HOVER_IMAGES).flatMap(({ preview }) => {
    const message = (preview.error ?? preview.mismatch)?.message;
    return message ? `${fullLabel(preview)}: ${message}` : [];
  });
  const isOld = cards.some(({ isStale, pictures }) => isStale && pictures.image);
  const more = cards.length - HOVER_IMAGES;
  return [
    ...problems,
    ...(isOld ? ["From an earlier save."] : []),
    ...(more > 0 ? [`${more} more in the panel.`] : []),
  ];
}

function plainText(text: string): vscode.MarkdownString {
  return new vscode.MarkdownString().appendText(text);
}
