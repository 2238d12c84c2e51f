import { join } from "node:path";

/** The bundle's folder, where `npm run build` also puts the jars, fonts and templates. */
export const ASSETS_DIR = import.meta.dirname;

export function asset(...path: string[]): string {
  return join(ASSETS_DIR, ...path);
}
