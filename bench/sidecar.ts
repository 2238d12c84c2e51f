import { seconds } from "./measure.ts";
import { type BenchProject, EDITED_PREVIEW } from "./project.ts";

/** Measures with a sidecar that has warmed up. `measure` gets the id of the preview that edits reach. */
export async function withSidecar<Value>(
  project: BenchProject,
  measure: (id: string) => Promise<Value>,
): Promise<Value> {
  await project.cli("sidecar", "init");
  try {
    const { previews } = await project.json("render", "--filter", EDITED_PREVIEW, "--no-cache");
    await project.untilSidecarIdle();
    return await measure(previews[0]?.id ?? "");
  } finally {
    await project.cli("sidecar", "remove");
    project.reset();
  }
}

export async function editAndRender(project: BenchProject, id: string, count: number): Promise<void> {
  project.edit(count);
  const { previews } = await project.json("render", "--id", id);
  if (!previews[0]?.changed) throw new Error(`Edit ${count} did not give a new image.`);
}

/** Also waits for the work that follows in the background, which would slow the next measurement. */
export async function timeEdit(project: BenchProject, id: string, count: number): Promise<number> {
  const time = await seconds(() => editAndRender(project, id, count));
  await project.untilSidecarIdle();
  return time;
}
