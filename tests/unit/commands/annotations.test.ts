import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import type { AnnotationsOptions } from "../../../src/commands/annotations.ts";
import { writeAnnotations } from "../../../src/commands/annotations.ts";
import { runCommand } from "../../support/run-command.ts";
import { refusalOf } from "../support/errors.ts";
import { emptyFiles, folderWith, REPOSITORY } from "../support/folders.ts";

const TEMPLATE = readFileSync(join(REPOSITORY, "templates/annotations.kt.hbs"), "utf8");
const TWO_MODULES = ["app/src/main/A.kt", "ui/kit/src/commonMain/B.kt"];

const projectWith = (...files: string[]) => folderWith(emptyFiles("settings.gradle.kts", ...files));
const write = (options: AnnotationsOptions) => writeAnnotations(options, TEMPLATE).result.annotations;

test.each<[string[], AnnotationsOptions, string, string]>([
  [[], {}, "src/main/kotlin/composeproof", "composeproof"],
  [["app/src/main/A.kt"], {}, "app/src/main/kotlin/composeproof", "composeproof"],
  [TWO_MODULES, { module: "ui/kit" }, "ui/kit/src/commonMain/kotlin/composeproof", "composeproof"],
  [
    TWO_MODULES,
    { module: ":app", sourceSet: "debug", package: "in.shop" },
    "app/src/debug/kotlin/in/shop",
    "`in`.shop",
  ],
])("in %j, %j writes to %s", (files, options, folder, packageName) => {
  const project = projectWith(...files);
  const file = join(project, folder, "ComposeProofAnnotations.kt");
  expect(write({ project, ...options })).toEqual({ file, written: true });
  expect(readFileSync(file, "utf8")).toContain(`\npackage ${packageName}\n`);
});

test.each<[AnnotationsOptions, string]>([
  [{}, "--module: :app, :ui:kit"],
  [{ module: "ap" }, ":app, :ui:kit"],
  [{ module: "app", package: "a..b" }, "com.example"],
  [{ module: "app", sourceSet: "../x" }, "a folder in src"],
])("%j is a usage error", (options, hint) => {
  const refusal = refusalOf(() => write({ project: projectWith(...TWO_MODULES), ...options }));
  expect(refusal).toMatchObject({ exitCode: 64, hint: expect.stringContaining(hint) });
});

test("a second run changes nothing, and an edited file is never overwritten", () => {
  const project = projectWith();
  const file = write({ project })?.file ?? "";
  expect(write({ project })).toEqual({ file, written: false });
  appendFileSync(file, "// Mine.\n");
  expect(refusalOf(() => write({ project })).exitCode).toBe(64);
  expect(readFileSync(file, "utf8")).toContain("// Mine.");
});

test("the written declarations have the shapes that are recognised", async () => {
  const source = `import androidx.compose.ui.tooling.preview.Preview
    import composeproof.*
    @Preview @CaptureAt(5) @CaptureAnimation(0, 100) @CaptureScroll(ScrollCapture.END) fun A() {}`;
  const project = folderWith({ "settings.gradle.kts": "", "src/main/F.kt": source });
  write({ project });
  const { previews } = (await runCommand("list", { project })).result;
  expect(previews.map(({ id }) => id)).toEqual(["F.A--at5ms", "F.A--anim0-100ms", "F.A--end"]);
});
