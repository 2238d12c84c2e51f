// Preloaded into Node.js, it makes any machine look like one with two cores.
require("node:os").availableParallelism = () => 2;
require("node:module").syncBuiltinESMExports();
