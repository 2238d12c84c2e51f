import { plural } from "../../../lib/text.ts";
import { type Declaration, type IndexedFile, isComposable, isType, nameWithOwner } from "../facts.ts";
import { isViewModel } from "./findings.ts";
import { TRAITS } from "./traits.ts";

const EXAMPLES = 3;
const FAILURE = /Error|Fail(ed|ure)/;

/** The kinds of declaration that show how a project does things. */
const KINDS: Record<string, (declaration: Declaration) => boolean> = {
  Theme: (it) => isComposable(it) && !it.returnsValue && it.name.endsWith("Theme") && takesContent(it),
  "Composition locals": ({ kind, name, owner }) => kind === "val" && owner === undefined && /^Local[A-Z]/.test(name),
  ViewModels: (it) => it.kind === "class" && isViewModel(it),
  "State types": (it) => isType(it) && it.owner === undefined && /.State$/.test(it.name),
  "Error states": (it) => isType(it) && FAILURE.test(it.name) && isCase(it),
  "Error composables": (it) => isComposable(it) && FAILURE.test(it.name) && !it.name.includes("Preview"),
  Multipreviews: ({ modifiers, annotations }) => modifiers.includes("annotation") && annotations.includes("Preview"),
};

/** One line for each convention that the files show. They come ranked, so the examples are the most central. */
export function conventionsOf(files: IndexedFile[]): string[] {
  const all = files.flatMap((file) => file.facts.declarations.map((declaration) => ({ file, declaration })));
  const kinds = Object.entries(KINDS).flatMap(([heading, matches]) => {
    const found = all.filter(({ declaration }) => matches(declaration));
    const [first] = found;
    if (!first) return [];
    const [example, ...names] = new Set(found.map(({ declaration }) => nameWithOwner(declaration)));
    const place = `${first.file.path.replace(/.*\//, "")}:${first.declaration.line}`;
    const shown = [`${example} (${place})`, ...names.slice(0, EXAMPLES - 1)].join(", ");
    return `${heading}: ${shown}${names.length >= EXAMPLES ? ` and ${names.length + 1 - EXAMPLES} more` : ""}`;
  });
  const traits = Object.entries(TRAITS).flatMap(([heading, names]) => {
    const counts = names
      .map((name) => ({ name, count: files.filter((file) => file.facts.traits.includes(name)).length }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count)
      .map(({ name, count }) => `${name} (${plural(count, "file")})`);
    return counts.length > 0 ? `${heading}: ${counts.join(", ")}` : [];
  });
  return [...kinds, ...traits];
}

function takesContent({ parameters = [] }: Declaration): boolean {
  return parameters.some(({ type }) => type.includes("@Composable"));
}

/** One case of a sealed type, rather than an exception. */
function isCase({ supertypes = [] }: Declaration): boolean {
  return supertypes.length > 0 && !supertypes.some((name) => /(Exception|Throwable|^Error)$/.test(name));
}
