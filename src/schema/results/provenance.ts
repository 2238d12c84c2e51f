/** What a shard of `verify` ran on. `merge` joins only shards that agree. */
export interface ShardInputs {
  /** The git commit. Absent outside a git repository. */
  commit?: string;
  /** A hash of the sources, resources, goldens and build scripts. */
  sources: string;
  /** A hash of the settings and flags that decide a verdict. */
  settings: string;
  /** With `--shard-plan`: the ids that the plan names. */
  pending?: string[];
}

/** What `approve` knows a project by, in every checkout of it. What cannot be known is absent. */
export interface ProjectIdentity {
  /** The `rootProject.name` that the settings script spells out. */
  name?: string;
  /** The project's folder in its git repository. */
  folder?: string;
  /** The commits that the history starts with. A shallow clone does not have them. */
  firstCommits?: string[];
}
