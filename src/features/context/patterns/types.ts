// What is known of a type from the way it is written.
const SCALAR = /^(Boolean|Byte|Short|Int|Long|Float|Double|Char|String|Dp|TextUnit|Color)$/;
const READ_ONLY_COLLECTION = /^(List|Set|Map|Collection|Iterable)$/;
const IMMUTABLE_COLLECTION = /^(Immutable|Persistent)(List|Set|Map)$/;
const MUTABLE_COLLECTION = /^(Mutable(List|Set|Map|Collection)|ArrayList|(Linked)?Hash(Map|Set))$/;

/** `List` for `List<Item>?`. A function type has none. */
export function baseName(type: string): string {
  return /^([\p{L}\p{N}_.]+)(<.*>)?\??$/u.exec(type)?.[1] ?? "";
}

export function isScalar(type: string): boolean {
  return SCALAR.test(baseName(type));
}

export function isReadOnlyCollection(type: string): boolean {
  return READ_ONLY_COLLECTION.test(baseName(type));
}

export function isMutableCollection(type: string): boolean {
  return MUTABLE_COLLECTION.test(baseName(type));
}

/** Whether a library type is used as a value, which a caller changes by passing a new one. */
export function isLibraryValue(type: string): boolean {
  return isScalar(type) || isReadOnlyCollection(type) || IMMUTABLE_COLLECTION.test(baseName(type));
}
