// What previews are called in the panel and in messages. The webview imports this, so it must not need Node.
import { fullLabel } from "../../page/catalog/grid.ts";
import type { Card } from "./view.ts";

type Preview = Card["preview"];

/** How a file's name is written in the ids of its previews. */
export function idPartOf(file: string): string {
  const name = file.slice(file.lastIndexOf("/") + 1).replace(/\.kt$/, "");
  return name.replace(/[^\p{L}\p{M}\p{N}_.]/gu, "_");
}

/** The function with the classes and objects around it, such as `Cart.Empty`. Only the id has those. */
export function functionOf({ id, file = "", function: name }: Pick<Preview, "id" | "file" | "function">): string {
  const path = `.${id.replace(/(--|@).*/s, "")}`;
  const filePart = `.${idPartOf(file)}.`;
  const start = path.indexOf(filePart);
  if (start < 0) return name;
  const owners = path
    .slice(start + filePart.length)
    .split(".")
    .slice(0, -1);
  return [...owners, name].join(".");
}

/** Such as `Cart.Empty (Dark)`. */
export function titleOf(preview: Preview): string {
  const label = fullLabel(preview);
  return label === "Default" ? functionOf(preview) : `${functionOf(preview)} (${label})`;
}
