// The order of jest's test files. A long one that started last would leave the other worker idle.
const Sequencer = require("@jest/test-sequencer").default;

/** With no earlier run to go by, jest takes a large file for a long one. These are small, and take minutes. */
const SMALL_BUT_LONG =
  /integration.(gradle-9|versions|dependency-verification|sidecar|released|model|vscode|failures|inputs|package|hosts|libraries|awkward)/;

module.exports = class LongestFirst extends Sequencer {
  /**
   * @override
   * @param {Parameters<InstanceType<typeof Sequencer>["sort"]>[0]} tests
   */
  async sort(tests) {
    const sorted = await super.sort(tests);
    const long = sorted.filter(({ path }) => SMALL_BUT_LONG.test(path));
    return [...new Set([...long, ...sorted])];
  }
};
