import fc from "fast-check";

/** How often each is drawn, relative to the others. */
export const CHANGE_WEIGHTS = {
  recolor: 4,
  rename: 2,
  relabel: 1,
  breakAndRename: 1,
  breakAndRelabel: 1,
  mendAll: 4,
  add: 2,
  delete: 2,
  dropOrRestoreModule: 2,
  startOrStopPrinting: 1,
  deleteGolden: 1,
  commit: 2,
  checkout: 2,
  copyProject: 2,
  switchSidecar: 3,
};

export const COMMAND_WEIGHTS = {
  record: 4,
  recordPart: 2,
  verify: 4,
  verifyModule: 1,
  mergeShards: 2,
  mergeShardsOfTwoCommits: 1,
  mergeShardsAcrossAnEdit: 1,
};

export type Change = keyof typeof CHANGE_WEIGHTS;
export type Command = keyof typeof COMMAND_WEIGHTS;

export interface Move<Kind> {
  kind: Kind;
  /** It chooses the preview, module or commit among those that there are by then. */
  pick: number;
}

/** Changes cost little and commands a build, so several changes come before each command. */
export interface Step {
  changes: Move<Change>[];
  command: Move<Command>;
}

function moves<Kind extends string>(weights: Record<Kind, number>): fc.Arbitrary<Move<Kind>> {
  const kinds = Object.keys(weights) as Kind[];
  const kind = fc.oneof(...kinds.map((name) => ({ arbitrary: fc.constant(name), weight: weights[name] })));
  return fc.record({ kind, pick: fc.nat(59) });
}

/** More steps of one seed begin with the same ones. */
export function stepsOf(seed: number, count: number): Step[] {
  const changes = fc.array(moves(CHANGE_WEIGHTS), { maxLength: 4 });
  return fc.sample(fc.record({ changes, command: moves(COMMAND_WEIGHTS) }), { seed, numRuns: count, unbiased: true });
}
