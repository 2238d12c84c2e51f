// Tells the engine the CPU of its renderer, which decides whether a golden is from another host.
Object.defineProperty(process, "arch", { value: "arm64" });
