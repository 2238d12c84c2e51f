// What a developer does to the sources, as changes to the model.
import { colorOf, MODULES, NAME_STEMS, type Preview, type Tree } from "./model.ts";

/** `pick` chooses what to edit. `fresh` is a number that no earlier edit has had. */
type Edit = (tree: Tree, pick: number, fresh: number) => void;

const STEMS = Object.values(NAME_STEMS);

export function choose<Item>(items: readonly Item[], pick: number): Item {
  const item = items[pick % items.length];
  if (item === undefined) throw new Error("There is nothing to choose from.");
  return item;
}

function change(fields: (pick: number, fresh: number) => Partial<Preview>): Edit {
  return (tree, pick, fresh) => void Object.assign(choose(tree.previews, pick), fields(pick, fresh));
}

const newName = (pick: number, fresh: number) => ({ name: `${choose(STEMS, pick)}${fresh}` });

export const EDITS = {
  recolor: change((_, fresh) => ({ color: colorOf(fresh) })),
  rename: change(newName),
  relabel: change((_, fresh) => ({ label: `Dark${fresh}` })),
  breakAndRename: change((pick, fresh) => ({ ...newName(pick, fresh), isBroken: true })),
  breakAndRelabel: change((_, fresh) => ({ label: `Dark${fresh}`, isBroken: true })),
  mendAll(tree) {
    for (const preview of tree.previews) preview.isBroken = false;
  },
  add(tree, pick, fresh) {
    const looks = { label: "", color: colorOf(fresh), isBroken: false };
    tree.previews.push({ serial: fresh, module: choose(MODULES, pick), ...newName(pick, fresh), ...looks });
  },
  /** A module keeps its last preview, since record distrusts one that has lost them all. */
  delete(tree, pick) {
    const doomed = choose(tree.previews, pick);
    const others = tree.previews.filter((preview) => preview !== doomed);
    if (others.some(({ module }) => module === doomed.module)) tree.previews = others;
  },
  dropOrRestoreModule(tree, pick) {
    tree.dropped = tree.dropped ? undefined : choose(MODULES, pick);
  },
  startOrStopPrinting(tree, pick) {
    tree.chatty = tree.chatty ? undefined : choose(MODULES, pick);
  },
} satisfies Record<string, Edit>;
