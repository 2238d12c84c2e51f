// Writes the project that looks like an app: a design system with images and fonts, and features that use Hilt.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PNG } from "pngjs";
import { writeIfChanged } from "../src/lib/files.ts";
import { KOTLIN, previewsByFile, ROBORAZZI, sourcePath, writeTemplate } from "./workload-files.ts";

export const FEATURES = ["feature0", "feature1", "feature2", "feature3"];
const HILT = "2.56.2";
const PHOTOS = [0, 1, 2, 3, 4, 5];
const FONTS = {
  sans_regular: "roboto/400Regular/Roboto_400Regular.ttf",
  sans_medium: "roboto/500Medium/Roboto_500Medium.ttf",
  serif_regular: "noto-serif/400Regular/NotoSerif_400Regular.ttf",
};

export function writeAppWorkload(folder: string, previews: number, withPeer: boolean): void {
  const versions = { kotlin: KOTLIN, roborazzi: ROBORAZZI, hilt: HILT };
  const write = (path: string, template: string, view: object = {}): void =>
    writeTemplate(join(folder, path), template, { ...versions, withPeer, modules: FEATURES, ...view });

  write("settings.gradle.kts", "app/settings.gradle.kts");
  write("gradle.properties", "app/gradle.properties");
  write("build.gradle.kts", "app/root.gradle.kts");

  write("design/build.gradle.kts", "app/build.gradle.kts", { module: "design" });
  write("design/src/main/kotlin/workload/Design.kt", "app/Design.kt", { photos: PHOTOS });
  write("design/src/main/res/values/values.xml", "app/design-values.xml");
  for (const number of PHOTOS) write(`design/src/main/res/drawable/icon${number}.xml`, "app/icon.xml", { number });
  writeBinaryResources(join(folder, "design/src/main/res"));

  const files = previewsByFile(previews).map((own, file) => ({ file, previews: own }));
  for (const [index, module] of FEATURES.entries()) {
    const own = files.filter(({ file }) => file % FEATURES.length === index);
    write(`${module}/build.gradle.kts`, "app/build.gradle.kts", { module, isFeature: true, hasTests: withPeer });
    write(`${module}/src/main/res/values/values.xml`, "app/feature-values.xml");
    for (const view of own) write(join(module, sourcePath(view.file)), "app/Feature.kt", { ...view, module });
    const test = { android: true, packageName: `workload.${module}`, previews: own.flatMap((it) => it.previews) };
    if (withPeer) write(`${module}/src/test/kotlin/workload/SnapshotTest.kt`, "SnapshotTest.kt", test);
  }
}

function writeBinaryResources(res: string): void {
  const packages = createRequire(import.meta.url);
  for (const [name, path] of Object.entries(FONTS)) {
    writeIfChanged(join(res, `font/${name}.ttf`), readFileSync(packages.resolve(`@expo-google-fonts/${path}`)));
  }
  for (const number of PHOTOS) {
    writeIfChanged(join(res, `drawable-nodpi/photo${number}.png`), photo(number, 1000, 500));
    writeIfChanged(join(res, `drawable-nodpi/thumbnail${number}.png`), photo(number, 200, 200));
  }
}

/** Waves with some grain, so that it compresses about as badly as a photograph. */
function photo(number: number, width: number, height: number): Buffer {
  const png = new PNG({ width, height });
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [x, y] = [(pixel % width) / width, pixel / width / height];
    const grain = Math.imul(pixel, pixel ^ 0x9e3779b1) >>> 29;
    const wave = (phase: number): number => 120 + 100 * Math.sin(5 * x + 3 * y * phase + number + phase) + grain;
    png.data.set([wave(1), wave(2), wave(3), 255], 4 * pixel);
  }
  return PNG.sync.write(png, { filterType: 1 });
}
