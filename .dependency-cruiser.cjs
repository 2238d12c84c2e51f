// The rules for imports under src/. docs/architecture.md explains the layers.

/** From the top down. A folder may import only from itself and from those after it. */
const LAYERS = ["frontends", "api", "commands", "features", "pipeline", "runtime", "schema", "lib"];

const downwardsOnly = LAYERS.slice(1).map((layer, index) => ({
  name: `${layer}-imports-downwards`,
  severity: "error",
  from: { path: `^src/${layer}/` },
  to: { path: `^src/(${LAYERS.slice(0, index + 1).join("|")})/` },
}));

module.exports = {
  forbidden: [
    ...downwardsOnly,
    {
      name: "in-a-layer",
      severity: "error",
      from: { path: "^src/", pathNot: `^src/(${LAYERS.join("|")})/` },
      to: {},
    },
    {
      name: "no-cycles",
      severity: "error",
      from: { path: "^src/" },
      to: { circular: true },
    },
    {
      name: "frontends-use-the-api",
      comment: "A front end parses, calls the API and presents. The daemon also needs its end of the protocol.",
      severity: "error",
      from: { path: "^src/frontends/" },
      to: { path: "^src/(commands|features|pipeline|runtime)/", pathNot: "^src/runtime/daemon/" },
    },
    {
      name: "only-the-daemon-serves",
      severity: "error",
      from: { path: "^src/frontends/", pathNot: "^src/frontends/daemon/" },
      to: { path: "^src/runtime/daemon/" },
    },
    {
      name: "pure-stages",
      comment: "Planning, selecting and judging are functions over values. They read no file and start nothing.",
      severity: "error",
      from: { path: "^src/pipeline/(plan|select|judge)/" },
      to: {
        path: [
          "^(fs|fs/promises|child_process|net|os)$",
          "^node_modules/execa/",
          "^src/lib/(files|folders|output-folders)\\.ts$",
          "^src/runtime/",
          "^src/pipeline/(model|discover|render|store|write)/",
        ],
        // These hold only types, constants and pure functions.
        pathNot: "^src/pipeline/(model/editions|render/image|discover/(compiled|source/types|source/library/))",
      },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    // Imports of types count too.
    tsPreCompilationDeps: true,
    parser: "swc",
  },
};
