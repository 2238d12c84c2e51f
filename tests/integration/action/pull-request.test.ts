// `ci comment` and `ci approve`, against real git and a mock of each service's API.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "@jest/globals";
import { execaSync } from "execa";
import { sizeOfPng } from "../../../src/lib/image/chunks.ts";
import { AUTHOR } from "../../support/git.ts";
import { runCommand } from "../../support/run-command.ts";
import { canvas, NEW, OLD, runOf, SPOT } from "../../unit/features/report/support.ts";
import { folderWith } from "../../unit/support/folders.ts";
import { stampedPng } from "../../unit/support/images.ts";
import { BRANCH, type MockForge, USERS } from "./mock-forge.ts";
import { MockGitHub } from "./mock-github.ts";
import { MockGitLab } from "./mock-gitlab.ts";
import { pictureUrls, pullRequestOn } from "./pull-request.ts";

const IMAGES = "composeproof-images";
const GOLDENS = "app/src/test/snapshots/desktop";
let forge: MockForge;

function useForge(Mock: new () => MockForge): void {
  beforeEach(() => {
    forge = new Mock();
    return forge.start();
  });
  afterEach(() => forge.stop());
}

function job(command: "ciComment" | "ciApprove", options: object, env: Record<string, string> = {}) {
  return runCommand(command, options, {
    env: { PATH: process.env.PATH, COMPOSEPROOF_TOKEN: "workflow", ...forge.env(forge.tip()), ...env },
  });
}

async function commented(options: object = {}) {
  const request = pullRequestOn(forge);
  const from = request.reportOf(request.run);
  expect(await job("ciComment", { from, ...options })).toMatchObject({ exitCode: 0, result: { notes: undefined } });
  return { ...request, from };
}

const lastComment = (): string => forge.comments.at(-1)?.body ?? "";
const storedFolders = (): string[] => forge.git("acme/app", "ls-tree", "-d", "--name-only", IMAGES).split("\n");
const ask = (user = USERS.maintainer, commit = forge.tip()) =>
  forge.add(`/composeproof approve ${commit.slice(0, 7)}`, user);

describe.each([
  ["GitHub", MockGitHub],
  ["GitLab", MockGitLab],
])("on %s", (_, Mock) => {
  useForge(Mock);

  test("the comment shows stored pictures, and a maintainer's comment commits exactly those images", async () => {
    const { commit } = await commented();
    const sizes = pictureUrls(lastComment()).map(
      (url) => sizeOfPng(forge.file("acme/app", IMAGES, forge.pathAt(url)))?.width,
    );
    // Two changes with three cropped pictures each, and the whole golden of the deleted preview.
    expect(sizes).toEqual([...Array(6).fill(SPOT.x + SPOT.width + 96), 200]);

    ask();
    const { result } = await job("ciApprove", {});
    expect([result.commit, forge.git("acme/app", "rev-parse", `${BRANCH}^`)]).toEqual([forge.tip(), commit]);
    const changes = forge.git("acme/app", "diff", "--name-status", "--no-renames", commit, BRANCH);
    expect(changes.replaceAll(`\t${GOLDENS}/`, " ").split("\n")).toEqual([
      "M Card.png",
      "D Gone.png",
      "D Old.png",
      "A Total.png",
    ]);
    expect(forge.file("acme/app", BRANCH, `${GOLDENS}/Total.png`)).toEqual(NEW);
    expect(lastComment()).toContain("Approved by `maintainer`");
    // The reply starts the job again.
    expect(await job("ciApprove", {})).toMatchObject({
      exitCode: 0,
      result: { notes: [expect.stringContaining("Nobody")] },
    });
  });

  test("a label approves and is taken off, but neither it nor a comment counts from someone who may not push", async () => {
    const { commit } = await commented();
    ask(USERS.visitor);
    forge.label("approve-previews", USERS.visitor);
    await job("ciApprove", {});
    expect(forge.tip()).toBe(commit);
    forge.label("approve-previews", USERS.maintainer);
    expect([(await job("ciApprove", {})).result.commit, ...forge.labels]).toEqual([forge.tip()]);
    expect(forge.tip()).not.toBe(commit);
  });

  test("a fork's branch needs a maintainer's token", async () => {
    forge.head = "visitor/app";
    const { commit, from } = await commented();
    ask();
    expect([(await job("ciApprove", {})).exitCode, forge.tip()]).toEqual([1, commit]);
    expect(lastComment()).toContain("approve --from");

    await job("ciComment", { from }, { COMPOSEPROOF_TOKEN: "personal" });
    ask();
    expect((await job("ciApprove", {}, { COMPOSEPROOF_TOKEN: "personal" })).exitCode).toBe(0);
    expect(forge.file("visitor/app", BRANCH, `${GOLDENS}/Card.png`)).toEqual(NEW);
  });
});

describe("an approval is refused, with a reply", () => {
  useForge(MockGitHub);

  async function expectRefusal(reason: string): Promise<void> {
    const before = forge.tip();
    expect((await job("ciApprove", {})).exitCode).toBe(1);
    expect(lastComment()).toContain(reason);
    expect(forge.git("acme/app", "log", "--format=%an", `${before}..${BRANCH}`)).not.toContain("ComposeProof");
  }

  test("when the branch has moved", async () => {
    const { push } = await commented();
    ask();
    push();
    await expectRefusal("the branch has moved");
  });

  test("when it moves at the last moment", async () => {
    const { push } = await commented();
    ask();
    forge.beforePush = () => void push();
    await expectRefusal("the branch has moved");
  });

  test("when the comment was rewritten after the label, or the request names an earlier commit", async () => {
    const { push, from, commit } = await commented();
    forge.label("approve-previews", USERS.maintainer);
    push();
    await job("ciComment", { from });
    await expectRefusal("replaced after the request");
    ask(USERS.maintainer, commit);
    await expectRefusal("the branch has moved");
  });

  test("when only a person's copy of our comment shows images", async () => {
    await commented();
    Object.assign(forge.comments[0] ?? {}, { user: USERS.visitor });
    ask();
    await expectRefusal("no comment shows images");
  });
});

describe("the branch of images", () => {
  useForge(MockGitHub);

  test("has one commit, keeps what another job pushed meanwhile, and loses closed and passing requests", async () => {
    const { from, reportOf, matched } = await commented({ name: "other" });
    // Gives the folder of request 7 a twin under number 8, as its job would have.
    forge.beforePush = () => {
      forge.beforePush = () => {};
      const entries = forge.git("acme/app", "ls-tree", IMAGES);
      const tree = execaSync("git", ["mktree"], {
        cwd: join(forge.repositories, "acme/app.git"),
        input: `${entries}\n${entries.split("\n")[0]?.replace(/7$/, "8")}\n`,
      }).stdout;
      forge.git(
        "acme/app",
        "update-ref",
        `refs/heads/${IMAGES}`,
        forge.git("acme/app", ...AUTHOR, "commit-tree", "-m", "Other", tree),
      );
    };
    forge.open.add(8);
    await job("ciComment", { from });
    expect(storedFolders()).toEqual(["7", "8"]);

    forge.open.delete(8);
    await job("ciComment", { from: reportOf(runOf(matched("Menu"))) });
    const images = forge
      .git("acme/app", "ls-tree", "-r", "--name-only", IMAGES)
      .split("\n")
      .filter((path) => path.endsWith(".png"));
    expect(new Set(images.map((path) => path.split("/images")[0]))).toEqual(new Set(["7/other"]));
    expect(forge.git("acme/app", "rev-list", "--count", IMAGES)).toBe("1");
    expect(forge.git("acme/app", "fsck", "--connectivity-only", "--no-dangling")).toBe("");
  });

  test("is never one that holds something else", async () => {
    const { run, reportOf, commit } = pullRequestOn(forge);
    const { result } = await job("ciComment", { from: reportOf(run), imagesBranch: BRANCH });
    expect(result.notes).toEqual([expect.stringContaining("is not one of ComposeProof's")]);
    expect([forge.tip(), pictureUrls(lastComment())]).toEqual([commit, []]);
  });

  test("gives way to a URL, from which an approval takes only what was shown", async () => {
    const store = { imagesUrl: "https://images.invalid/app (main)/", imagesDir: folderWith() };
    await commented(store);
    const [url = ""] = pictureUrls(lastComment());
    expect(
      sizeOfPng(readFileSync(url.replace("https://images.invalid/app%20%28main%29", store.imagesDir))),
    ).toBeDefined();

    const bundle = join(store.imagesDir, "7/composeproof/composeproof-results.json");
    const original = readFileSync(bundle, "utf8");
    writeFileSync(bundle, original.replace("Card.png", "Menu.png"));
    ask();
    expect((await job("ciApprove", store)).result.error?.message).toContain("not those that the comment shows");
    writeFileSync(bundle, original);
    ask();
    await job("ciApprove", store);
    expect(["Card", "Menu"].map((name) => forge.file("acme/app", BRANCH, `${GOLDENS}/${name}.png`))).toEqual([
      NEW,
      OLD,
    ]);
  });
});

describe("a run with 1,000 changes", () => {
  useForge(MockGitHub);

  test("fits a comment uncut, leads with its largest group, and links to a page with all", async () => {
    const { changed, reportOf, write } = pullRequestOn(forge);
    const [one, crash] = [changed("Card"), { message: "No cart. ".repeat(50) }];
    const image = write("app/build/tall.png", stampedPng(canvas(200, 108)));
    const previews = Array.from({ length: 1000 }, (_, index) => {
      const change =
        index % 25 === 0
          ? { key: "tall", words: "8 dp taller" }
          : { key: `${index}`, words: "An area is drawn differently" };
      const mismatch = { message: "In the changed regions: Text. ".repeat(10), accept: "", change };
      const id = `com.example.shop.feature.checkout.Screen${index}.SomeLongPreviewName--Dark-theme-0a1b2c`;
      return { ...one, id, function: `Preview${index}`, mismatch, image: change.key === "tall" ? image : one.image };
    });
    const failures = previews
      .slice(0, 100)
      .map((it) => ({ ...it, id: `${it.id}x`, status: "failed", mismatch: undefined, error: crash }));
    await job("ciComment", { from: reportOf(runOf(...failures, ...previews)) });
    expect(lastComment()).toMatch(/### Changed\n\n#### 40 previews: `8 dp taller`/);
    expect(lastComment()).not.toContain("Cut to fit");
    expect(
      forge
        .file("acme/app", IMAGES, "7/composeproof/README.md")
        .toString()
        .match(/!\[After\]/g),
    ).toHaveLength(1000);
  });
});
