// A real VS Code with the packaged extension, seen through Chromium.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa, type ResultPromise } from "execa";
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";
import { findOnPath } from "../../../src/runtime/gradle/gradle-command.ts";
import { ensureCodeServer } from "../../../toolchain/code-server.ts";
import { REPOSITORY } from "../support/project.ts";
import { removeFolder } from "../support/remove-folder.ts";

export const WAIT_MILLIS = 120_000;
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  // A tooltip would cover what is clicked next.
  "workbench.hover.delay": 600_000,
  "workbench.tips.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "editor.autoClosingBrackets": "never",
  "editor.autoClosingQuotes": "never",
  "git.enabled": false,
};

export class Editor {
  /** Its settings and its extensions. */
  readonly home = mkdtempSync(join(tmpdir(), "composeproof-code-"));
  page!: Page;
  private server?: ResultPromise;
  private browser?: Browser;

  async start(folder: string, settings: object = {}): Promise<void> {
    const entry = await ensureCodeServer();
    // Two test files run at once, so each packs its own.
    const extension = join(this.home, "composeproof.vsix");
    await execa("node", ["--import", "tsx", "toolchain/vscode.ts", extension], { cwd: REPOSITORY });
    mkdirSync(join(this.home, "data/User"), { recursive: true });
    writeFileSync(join(this.home, "data/User/settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));
    writeFileSync(join(this.home, "config.yaml"), "auth: none\nbind-addr: 127.0.0.1:0\n");
    const places = { config: "config.yaml", "user-data-dir": "data", "extensions-dir": "extensions" };
    const args = [entry, ...Object.entries(places).map(([flag, name]) => `--${flag}=${join(this.home, name)}`)];
    // As when it is started from a terminal, it must keep our PATH rather than ask a login shell for one.
    const env = { VSCODE_CLI: "1", EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: this.home };
    await execa("node", [...args, "--install-extension", extension], { env });

    const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    this.server = execa("node", [...args, ...quiet], { env, reject: false });
    const address = await addressOf(this.server);
    const executablePath = process.env.CHROMIUM || findOnPath(["chromium"]);
    this.browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    const context = await this.browser.newContext({
      viewport: { width: 1400, height: 860 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    context.setDefaultTimeout(WAIT_MILLIS);
    await context.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    this.page = await context.newPage();
    await this.page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await this.page.getByRole("treeitem", { name: "build.gradle.kts" }).waitFor();
  }

  async quit(): Promise<void> {
    await this.browser?.close();
    this.server?.kill();
    await this.server;
  }

  async reload(): Promise<void> {
    const reloaded = this.page.waitForEvent("load");
    await this.command("Developer: Reload Window");
    await reloaded;
    await this.page.getByRole("tab").first().waitFor();
  }

  remove(): Promise<void> {
    return removeFolder(this.home);
  }

  get panel(): FrameLocator {
    // The tab of an image is a webview too.
    return this.page.locator("iframe.webview").first().contentFrame().frameLocator("#active-frame");
  }

  card(name: string): Locator {
    return this.panel.getByRole("region", { name });
  }

  currentImage(card: string): Locator {
    return this.card(card).locator(".pictures:not(.stale) img").first();
  }

  button(name: string): Locator {
    return this.panel.getByRole("button", { name, exact: true });
  }

  async choose(control: string, label: string): Promise<void> {
    await this.panel.getByRole("combobox", { name: control, exact: true }).selectOption({ label });
  }

  /** Waits until the panel has nothing left to do. */
  idle(): Promise<void> {
    return this.panel
      .getByRole("status")
      .getByText(/^\d+ previews?$/)
      .waitFor();
  }

  tab(name: string | RegExp): Locator {
    return this.page.getByRole("tab", { name });
  }

  closeTab(name: string | RegExp): Promise<void> {
    return this.tab(name)
      .getByRole("button", { name: /^Close/ })
      .click();
  }

  opacityOf(card: string): Promise<number> {
    const pictures = this.card(card).locator(".pictures");
    return pictures.evaluate((element) => Number(getComputedStyle(element).opacity));
  }

  async screenshot(name: string): Promise<void> {
    const folder = process.env.SCREENSHOTS;
    if (folder) await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }

  lens(title: string): Locator {
    return this.page.locator(".codelens-decoration").getByText(title);
  }

  /** A row of the Problems view. */
  problem(text: RegExp): Locator {
    return this.page.locator(".markers-panel").getByRole("treeitem", { name: text });
  }

  notification(text: string): Locator {
    return this.page.locator(".notifications-toasts").getByText(text).first();
  }

  command(title: string): Promise<void> {
    return this.quickOpen(`>${title}`, title);
  }

  async open(path: string): Promise<void> {
    const name = path.split("/").at(-1) ?? "";
    await this.quickOpen(path, name);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  async goTo(line: number): Promise<void> {
    await this.command("View: Focus First Editor Group");
    await this.quickOpen(`:${line}`, `Go to line ${line}`);
  }

  /** Types over a whole line of the file in the first group, and saves. */
  async replaceLine(line: number, text: string): Promise<void> {
    await this.typeOverLine(line, text);
    await this.page.keyboard.press("Control+s");
  }

  async typeOverLine(line: number, text: string): Promise<void> {
    const { keyboard } = this.page;
    await this.goTo(line);
    await keyboard.press("End");
    await keyboard.press("Shift+Home");
    await keyboard.insertText(text);
  }

  async pick(label: string): Promise<void> {
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
  }

  private async quickOpen(text: string, label: string): Promise<void> {
    await this.page.locator(".command-center-center").click();
    await this.page.locator(".quick-input-box input").fill(text);
    await this.pick(label);
  }
}

function addressOf(server: ResultPromise): Promise<string> {
  return new Promise((resolve, reject) => {
    server.stdout?.on("data", (chunk: Buffer) => {
      const address = /listening on (http:\S+)/.exec(chunk.toString())?.[1];
      if (address) resolve(address);
    });
    void server.then(({ stdout, stderr }) => reject(new Error(`code-server ended: ${stdout}\n${stderr}`)));
  });
}
