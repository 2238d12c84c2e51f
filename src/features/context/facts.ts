// What the index keeps of a file. It depends on the file's content alone, which is what makes it safe to cache.
import type { CodeFinding } from "../../schema/results/context.ts";

export interface FileFacts {
  packageName: string;
  /** Each visible name with its path. Those of well-known libraries are left out. */
  imports: [name: string, path: string][];
  starImports: string[];
  /** The well-known names that the file uses, from which conventions are counted. */
  traits: string[];
  /** In source order, so members follow their class. */
  declarations: Declaration[];
}

export type DeclarationKind = "fun" | "val" | "var" | "class" | "interface" | "object" | "typealias";

export interface Declaration extends Partial<Uses> {
  kind: DeclarationKind;
  name: string;
  /** The enclosing classes, joined by dots. */
  owner?: string;
  /** The line of the keyword. */
  line: number;
  /** On one line, from the modifiers up to the body. */
  signature: string;
  /** Simple names. */
  annotations: string[];
  /** The modifiers, including `private` or `internal` from an enclosing class. */
  modifiers: string[];
  isExtension?: boolean;
  supertypes?: string[];
  /** The parameters of a composable or of a primary constructor. */
  parameters?: Parameter[];
  /** A composable that returns a value emits no UI and is never skipped. */
  returnsValue?: boolean;
}

/** What the code of a top-level declaration, or of a composable member, refers to. */
export interface Uses {
  /** The names that the code uses. A name that follows a dot is stored with that dot. */
  names: string[];
  /** The calls that may be to the project's own composables. */
  calls: Call[];
  suspicions: CandidateFinding[];
  /** A call such as `hiltViewModel()` that runs whenever the composable does. */
  viewModelCall: string;
}

export interface Parameter {
  name: string;
  type: string;
  line: number;
  /** The default value, truncated if it is long. */
  defaultValue?: string;
  isVar?: boolean;
  isVararg?: boolean;
}

export interface Call {
  name: string;
  isDotted: boolean;
  named: string[];
  positional: number;
  hasTrailingLambda: boolean;
  /** True when it runs whenever its caller is composed. */
  always: boolean;
}

/** A possible finding, based on one file alone. */
export interface CandidateFinding extends Omit<CodeFinding, "file"> {
  /** The finding applies only if this type, which another file may declare, turns out to be of the given kind. */
  onlyIf?: { type: string; is: "value" | "unstable" };
}

export class IndexedFile {
  private loaded: FileFacts | undefined;

  constructor(
    /** From the project root, with forward slashes. */
    readonly path: string,
    readonly module: string,
    /** The key of its content. */
    readonly key: string,
    private readonly json: Buffer,
  ) {}

  /** Loaded on first use, since most files of a large project never make it into an answer. */
  get facts(): FileFacts {
    this.loaded ??= JSON.parse(this.json.toString()) as FileFacts;
    return this.loaded;
  }

  /** False only if the facts do not have the name anywhere. It does not load them. */
  mayMention(name: string): boolean {
    return this.json.includes(JSON.stringify(name).slice(1, -1));
  }
}

export function isComposable({ kind, annotations }: Pick<Declaration, "kind" | "annotations">): boolean {
  return kind === "fun" && annotations.includes("Composable");
}

/** A composable that returns a value, an effect and a handler draw nothing. */
export function drawsSomething({ returnsValue, name }: Declaration): boolean {
  return !returnsValue && !/(Effect|Handler)$/.test(name);
}

export function isPublic({ modifiers }: Declaration): boolean {
  return !modifiers.includes("private") && !modifiers.includes("internal");
}

export function isType({ kind }: Pick<Declaration, "kind">): boolean {
  return kind === "class" || kind === "interface" || kind === "object";
}

export function hasStabilityAnnotation({ annotations }: Declaration): boolean {
  return annotations.includes("Stable") || annotations.includes("Immutable");
}

export function nameWithOwner({ owner, name }: Pick<Declaration, "owner" | "name">): string {
  return owner === undefined ? name : `${owner}.${name}`;
}
