// Writes the types of the public API as one file, which holds only what the API can reach.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { ENGINE_DIR, ROOT } from "./paths.ts";
import { run } from "./tools.ts";

const EMITTED = join(ROOT, "build", "declarations");

export async function writeDeclarations(): Promise<void> {
  rmSync(EMITTED, { recursive: true, force: true });
  await run("tsc", ["--project", "toolchain/tsconfig.declarations.json", "--outDir", EMITTED]);

  const entry = join(EMITTED, "src/api/index.d.ts");
  const compilerOptions = { module: "NodeNext", target: "ES2023", types: ["node"], skipLibCheck: true, strict: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, "package.json"),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      dtsRollup: { enabled: true, untrimmedFilePath: join(ENGINE_DIR, "api.d.mts") },
      newlineKind: "lf",
    },
  });
  if (!Extractor.invoke(config).succeeded) throw new Error("The API's declarations could not be joined.");
}
