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
  await renderEdited(project, id);
}

async function renderEdited(project: BenchProject, id: string): Promise<void> {
  const { previews } = await project.json("render", "--id", id);
  if (!previews[0]?.changed) throw new Error("The edit did not give a new image.");
}

/** Times from the save to the image. It also waits for background work, which would slow the next measurement. */
export async function timeEdit(project: BenchProject, id: string, count: number): Promise<number> {
  project.edit(count);
  const time = await seconds(() => renderEdited(project, id));
  await project.untilSidecarIdle();
  return time;
}
