import type { Declaration } from "../../schema/wire/declaration.ts";

export function qualifiedName({ packageName, owners, name }: Declaration): string {
  return [packageName, ...owners, name].filter(Boolean).join(".");
}
