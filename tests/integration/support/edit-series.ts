// A stale image is the worst thing that the resident compiler can cause.
import { rmSync } from "node:fs";
import { afterAll, beforeEach, expect } from "@jest/globals";
import fc from "fast-check";
import {
  expectedBars,
  initialState,
  KNOBS,
  type Layout,
  PROGRAM_PREVIEW,
  turn,
  type Written,
  writeProgram,
} from "./edited-program.ts";
import { Picture } from "./picture.ts";
import { TestProject } from "./project.ts";
import { renderLive } from "./sidecar.ts";

const SEED = Number(process.env.SEED ?? 7);
const EDITS_PER_CLEAN_BUILD = 20;
const ONLY = ["--id", PROGRAM_PREVIEW];

/** The edited program in a project with a sidecar. Make it while tests are being declared. */
export class EditSeries {
  readonly project: TestProject;
  state = initialState();
  written: Written = new Map();
  private readonly clean: TestProject;

  constructor(readonly layout: Layout) {
    afterAll(() => this.project.cli(["sidecar", "stop"]));
    this.project = new TestProject(layout.project, async (it) => void (await it.cli(["sidecar", "init"])));
    this.clean = new TestProject(layout.project, (it) => it.edit("gradle.properties", "caching=true", "caching=false"));
    beforeEach(async () => {
      this.state = initialState();
      this.written = new Map();
      await this.saveAndRender();
    });
  }

  async saveAndRender() {
    writeProgram(this.project, this.layout, this.state, this.written);
    const run = await renderLive(this.project, ONLY);
    const picture = new Picture(run.previews[0] ?? run);
    const redAt = (x: number) => Number.parseInt(picture.at(x, 0).slice(0, 2), 16);
    return { ...run, bars: Array.from({ length: picture.size[0] }, (_, x) => redAt(x)) };
  }

  /** Set EDITS, and another SEED, for a longer search. */
  async checkRandomEdits(usualCount: number): Promise<void> {
    const count = Number(process.env.EDITS ?? usualCount);
    const knob = fc.constantFrom(...KNOBS);
    const edit = fc.array(fc.tuple(knob, fc.integer({ min: 1, max: 255 })), { minLength: 1, maxLength: 2 });
    const writtenToClean: Written = new Map();
    let withoutGradle = 0;

    for (const [index, turns] of fc.sample(edit, { seed: SEED, numRuns: count }).entries()) {
      for (const [name, by] of turns) turn(this.state, name, by);
      const { bars, ranGradle, previews } = await this.saveAndRender();
      expect({ index, turns, bars }).toEqual({ index, turns, bars: expectedBars(this.state) });
      if (!ranGradle) withoutGradle++;
      if ((index + 1) % EDITS_PER_CLEAN_BUILD === 0 || index + 1 === count)
        expect(await this.hashFromCleanBuild(writtenToClean)).toBe(previews[0].sha256);
    }
    expect(withoutGradle).toBeGreaterThan(count / 2);
  }

  private async hashFromCleanBuild(written: Written) {
    writeProgram(this.clean, this.layout, this.state, written);
    for (const module of ["app", this.layout.kit])
      rmSync(this.clean.path(`${module}/build`), { recursive: true, force: true });
    return (await this.clean.json(["render", ...ONLY])).previews[0]?.sha256;
  }
}
