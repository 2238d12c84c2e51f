// A project that version 0.1.0 set up, under today's build. The parts run in order and share one Gradle build.
import { afterEach, beforeAll, describe } from "@jest/globals";
import { commandTests, failureTests } from "./commands.ts";
import { goldenTests } from "./goldens.ts";
import { gradleTaskTests } from "./gradle-tasks.ts";
import { mcpToolTests } from "./mcp-tools.ts";
import { sidecarEndTests, sidecarStartTests } from "./sidecar-folder.ts";
import { ReleasedProject } from "./support/project.ts";

const project = new ReleasedProject();
beforeAll(() => project.prepareBuild());
afterEach(() => project.restoreGoldens());

describe("the released goldens", () => goldenTests(project));
describe("the released sidecar folder", () => sidecarStartTests(project));
describe("the released commands", () => commandTests(project));
describe("the released MCP tools", () => mcpToolTests(project));
describe("the released Gradle tasks", () => gradleTaskTests(project));
describe("the released sidecar folder, once used", () => sidecarEndTests(project));
describe("the released failures", () => failureTests(project));
