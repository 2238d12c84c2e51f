// What KSP and kapt can see of a file: its declarations, without the bodies of functions or the values of properties.
import { type Token, tokenize, tokensWithin } from "../../lib/kotlin/lexer.ts";

const DECLARATION_START = new Set("@ ; fun val var const class interface object typealias init constructor".split(" "));
const MODIFIER =
  /^(public|internal|protected|private|open|final|abstract|override|sealed|data|value|enum|annotation|inner|companion|lateinit|suspend|inline|infix|operator|tailrec|external)$/;
const DOC_COMMENT = /\/\*\*.*?\*\//gs;
/** KSP can find an annotated declaration inside a body. A label's `@` follows a word. */
const LOCAL_ANNOTATION = /(?<!\w)@(?!(Composable|OptIn|Suppress|SuppressLint)\b)/;

/**
 * Dagger, Hilt, Room and Moshi read only what has their annotations, and the classes that it names. The last two groups
 * are those of the tools that run processors.
 */
const ANNOTATION_DRIVEN = new Set([
  "com.google.dagger",
  "androidx.hilt",
  "androidx.room",
  "com.squareup.moshi",
  "com.google.devtools.ksp",
  "org.jetbrains.kotlin",
]);
/** The annotations that these processors ignore, and KDoc's tags. */
const IGNORED_ANNOTATIONS = [
  String.raw`\w*Preview\w*|\w*Composable|Stable|Immutable|Serializable|Parcelize`,
  String.raw`OptIn|Experimental\w+|Suppress|SuppressLint|Deprecated|VisibleForTesting|(Drawable|String|Color)Res`,
  "param|property|return|see|sample|throws",
].join("|");
const LABEL = /\b(return|this|super|break|continue)@|@(?=[\s{])/g;
const OTHER_ANNOTATION = new RegExp(String.raw`@(?!(\w+:)?(${IGNORED_ANNOTATIONS})\b(?!:))`);

/**
 * Two texts with equal results give these processors the same work, as long as no name in a result changes its meaning.
 * @param processors Their Maven groups.
 */
export function processorInputOf(written: string, processors: string[]): string {
  const isIgnored =
    processors.every((group) => ANNOTATION_DRIVEN.has(group)) && !OTHER_ANNOTATION.test(written.replace(LABEL, ""));
  if (isIgnored) return "";
  const text = written.replaceAll("\r\n", "\n");
  const tokens = tokenize(text);
  const words = declared(tokens.filter(({ kind }) => kind !== "import"));
  const names = new Set(words.join(" ").match(/[\p{L}\p{N}_]+/gu));
  const isUsed = ({ text: path }: Token): boolean => path.endsWith("*") || names.has(path.split(".").at(-1) ?? "");
  const imports = tokens.filter((token) => token.kind === "import" && isUsed(token)).map((token) => token.text);
  // Names are looked up in the result, so nothing in it may be escaped.
  return [...imports, ...words, ...(text.match(DOC_COMMENT) ?? [])].join("\0");
}

function declared(tokens: Token[]): string[] {
  return declarationsIn(tokens).flatMap((declaration) => {
    const isBodyStart = bodyStartOf(declaration);
    const start = declaration.findIndex(isBodyStart);
    const [header, body] = start < 0 ? [declaration, []] : [declaration.slice(0, start), declaration.slice(start)];
    const isBodySeen = body.some(({ text }) => LOCAL_ANNOTATION.test(text));
    const spelled = header.flatMap((it) => (it.kind === "{}" ? ["{", ...declared(tokensWithin(it)), "}"] : it.text));
    // A modifier before the next keyword belongs to the next declaration.
    const modifiers = body.slice(body.findLastIndex((it) => !MODIFIER.test(it.text)) + 1);
    return [...spelled, ...(isBodySeen ? body : modifiers).map(({ text }) => text)];
  });
}

/** Cuts before each keyword. One inside an expression, as in `Card::class`, only makes more of it count. */
function declarationsIn(tokens: Token[]): Token[][] {
  const declarations: Token[][] = [[]];
  for (const token of tokens) {
    const current = declarations.at(-1) ?? [];
    const continues = ["const val", "fun interface"].includes(`${current.at(-1)?.text} ${token.text}`);
    const isKeyword = (token.kind === "word" || token.kind === "symbol") && DECLARATION_START.has(token.text);
    if (isKeyword && !continues) declarations.push([token]);
    else current.push(token);
  }
  return declarations;
}

function bodyStartOf([first, second]: Token[]): (token: Token) => boolean {
  const isEquals = ({ kind, text }: Token): boolean => kind === "symbol" && text === "=";
  if (first?.text === "val" || first?.text === "var") return isEquals;
  const isFunction = first?.text === "fun" && second?.text !== "interface";
  return (token) => isFunction && (token.kind === "{}" || isEquals(token));
}
