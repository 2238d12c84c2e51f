import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { afterAll } from "@jest/globals";
import type { RunContext } from "../../../src/runtime/context.ts";
import type { ComposableCall } from "../../../src/schema/wire/components.ts";
import type { Read } from "../../../src/schema/wire/inputs.ts";
import type { ModuleModel } from "../../../src/schema/wire/model.ts";
import type { Call, CompiledFunction, ResourceAccessor } from "../../../src/schema/wire/scan.ts";
import type { Request } from "../../../src/schema/wire/worker.ts";
import { folderWith } from "./folders.ts";
import { call, declaration, discovered } from "./previews.ts";

export const QUIET: RunContext = { signal: new AbortController().signal, progress() {}, log() {} };
export const GOLDENS = "src/test/snapshots/desktop";

const host = new Worker(join(import.meta.dirname, "fake-jvm-host.cjs"));
const [hostPort] = await once(host, "message");
const FAKE_JAVA = readFileSync(join(import.meta.dirname, "fake-java.sh"), "utf8").replace("HOST_PORT", hostPort);
afterAll(() => host.terminate());

/** What fake-jvm.cjs answers. */
export interface Script {
  functions: CompiledFunction[];
  accessors?: ResourceAccessor[];
  wrapper?: Call;
  /** The display names that every provider gives. Without them, providers throw. */
  values?: string[];
  /** The colours of every image, from the top. Without them it is one white pixel. */
  column?: number[];
  /** The value of every byte of a preview's pixels. */
  levels?: Record<string, number>;
  /** What each preview reads besides the class of its own name. */
  reads?: Record<string, Read[]>;
  /** The markers of the functions that each preview runs. */
  composed?: Record<string, string[]>;
  /** The composables that every preview calls. */
  calls?: ComposableCall[];
  /** What a JVM that was started early does with a scan. With this, its start does not end before it gets one. */
  aside?: "answers" | "fails" | "dies";
  behaviours?: Record<
    string,
    | "differsByEdition"
    | "differsByJvm"
    | "throwsAtFirst"
    | "diesMidAnswer"
    | "throwsOwn"
    | "throwsAlike"
    | "throwsForLayout"
    | "spoilsNext"
    | "endsNext"
    | "asksForNewJvm"
    | "hangs"
    | "waitsForNext"
  >;
}

export function compiled(name: string, overrides: Partial<CompiledFunction> = {}): CompiledFunction {
  return discovered({ declaration: declaration({ name }), call: { ...call(), methodName: name }, ...overrides });
}

/** A project whose root module is already built, and whose JVM is a script. */
export function fakeProject(script: Script, files: Record<string, string | Uint8Array> = {}) {
  const root = folderWith({
    "settings.gradle.kts": "",
    "script.json": JSON.stringify(script),
    jvm: FAKE_JAVA,
    ...files,
  });
  chmodSync(join(root, "jvm"), 0o755);
  const sources = Object.keys(files).filter((path) => /^src\/.*\.kt$/.test(path));
  const model: ModuleModel = {
    path: ":",
    projectDir: root,
    buildDir: join(root, "build"),
    usesCompose: true,
    notes: [],
    settings: {},
    outsideDirs: [],
    targets: [
      {
        platform: "desktop",
        name: "jvm",
        folder: "desktop",
        sources: sources.map((path) => join(root, path)),
        classes: [join(root, "classes"), join(root, "script.json")],
        runtimeClasspath: [join(root, "classes"), join(root, "library.jar")],
        stableClasspath: [join(root, "library.jar")],
        moduleDependencies: [],
        compileClasspath: [],
        javaExecutable: join(root, "jvm"),
        javaVersion: 17,
        composeVersion: "1.8.0",
      },
    ],
  };
  writeFileSync(join(root, "model.json"), JSON.stringify(model));

  const requests = (): Request[] => {
    const lines = readFileSync(join(root, "requests.txt"), "utf8").trimEnd().split("\n");
    return lines.map((line) => JSON.parse(line));
  };
  return { root, model, options: { project: root, model: join(root, "model.json") }, requests };
}
