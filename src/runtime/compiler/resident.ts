import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Mutex } from "async-mutex";
import { asset } from "../../lib/assets.ts";
import { fingerprint } from "../../lib/fingerprint.ts";
import type { CompileResult } from "../../schema/wire/compile.ts";
import type { CompilerModel, TargetModel } from "../../schema/wire/model.ts";
import type { RunContext } from "../context.ts";
import { withCopiedJars } from "../workers/jar-copies.ts";
import { tuningArgs } from "../workers/jvm.ts";
import { Worker } from "../workers/worker.ts";
import { compilerArguments, usedPlugins } from "./arguments.ts";

const TIMEOUT_SECONDS = 120;
const JVM_OPTIONS = ["-Xmx1g", "-Xms512m", "-Xmn256m", "-Xss4m", "-Djava.awt.headless=true", "-Dfile.encoding=UTF-8"];

export interface CompileJob {
  target: TargetModel;
  compiler: CompilerModel;
  /** A copy of the module's Kotlin classes, in which those of `files` are replaced. */
  classesDir: string;
  /** The module's Java classes. */
  otherClasses: string[];
  libraries: string[];
  files: string[];
}

/** One JVM with the project's Kotlin compiler. It runs one request at a time. */
export class ResidentCompiler {
  /** How many compilations the current JVM has run. */
  compilations = 0;
  private jvm?: Worker;
  private key?: string;
  private readonly mutex = new Mutex();
  private isClosed = false;

  get pid(): number | undefined {
    return this.jvm?.isHealthy ? this.jvm.pid : undefined;
  }

  /** Resolves to undefined if the compiler itself failed. Errors in the code are part of the result. */
  compile(job: CompileJob, context: RunContext): Promise<CompileResult | undefined> {
    const { target, compiler, classesDir, files } = job;
    return this.exclusively(async () => {
      const jvm = await this.ensureJvm(target, compiler);
      const libraries = withCopiedJars(job.libraries, join(jvm.scratchDir, "jars"));
      const request = {
        arguments: compilerArguments(compiler, [classesDir, ...job.otherClasses], libraries, files),
        classesDir,
        fileNames: files.map((path) => basename(path)),
      };
      this.compilations++;
      const reply = await jvm.ask({ compile: request }, TIMEOUT_SECONDS, context);
      const response = reply.kind === "response" ? reply.response : undefined;
      if (!response?.compile) context.log(`The resident compiler failed: ${response?.thrown?.stack ?? reply.kind}`);
      return response?.compile;
    });
  }

  /** Runs `work` when every compilation that was asked for so far has ended. */
  exclusively<T>(work: () => T | Promise<T>): Promise<T> {
    return this.mutex.runExclusive(work);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.jvm?.stop();
  }

  private async ensureJvm(target: TargetModel, compiler: CompilerModel): Promise<Worker> {
    const { javaExecutable } = target;
    const key = fingerprint([javaExecutable, ...compiler.classpath]);
    if (this.jvm && (key !== this.key || !this.jvm.isHealthy)) await this.jvm.stop();
    if (!this.jvm?.isHealthy) {
      // The plugins go on the JVM's classpath, where the compiler looks first. Otherwise it would reload them for each
      // compilation, and the JIT would never optimise them.
      const classpath = [asset("renderer-desktop.jar"), ...compiler.classpath, ...usedPlugins(compiler)];
      const mainClass = "dev.composeproof.core.compile.MainKt";
      const options = [...JVM_OPTIONS, ...tuningArgs(target, "compiler")];
      const launch = { javaExecutable, workingDir: tmpdir(), agent: undefined, options, classpath, mainClass };
      this.jvm = await Worker.launch(launch, process.env, true);
      this.key = key;
      this.compilations = 0;
    }
    if (this.isClosed) await this.jvm.stop();
    return this.jvm;
  }
}
