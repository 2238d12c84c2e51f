import { expect, test } from "@jest/globals";
import type { Edition } from "../../../../src/pipeline/model/editions.ts";
import { plan, planRules } from "../../../../src/pipeline/plan/plan.ts";
import type { CompiledPreviewFunction } from "../../../../src/pipeline/plan/shot.ts";
import { refusalOf, screenOf, sdkOf, warningsOf } from "../../../../src/pipeline/plan/shot-details.ts";
import type { Settings } from "../../../../src/schema/settings/settings.ts";
import { discovered } from "../../support/previews.ts";

const android = {
  oldestApiLevel: 29,
  newestApiLevel: 35,
  defaultApiLevel: 35,
  sdkJars: { 30: "30.jar", 33: "33.jar", 35: "35.jar" },
  sandboxClasspath: [],
  resources: [],
};
const PHONE = "spec:width=411dp,height=891dp";
const CAPABILITIES =
  "windowPosture=flat,pointerPrecision=coarse,keyboardKind=virtual,hasCamera=true,hasMicrophone=true,viewingDistance=near";

function shots(found: Partial<CompiledPreviewFunction>, settings: Settings = {}, edition: Edition = 2) {
  const place = { module: ":app", platform: "android" } as const;
  return plan([{ android, ...discovered(), ...found }], place, planRules(settings, edition));
}

const onDevice = (device: string, edition?: Edition) =>
  shots({ previews: [{ device, showSystemUi: true }] }, {}, edition)[0];

test.each([
  ["spec:id=reference_phone,shape=Normal,width=411,height=891,unit=dp,dpi=420", PHONE],
  [`${PHONE},${CAPABILITIES}`, PHONE],
  ["spec:width = 411dp, height = 891dp, orientation = landscape, dpi = 420", `${PHONE},orientation=landscape,dpi=420`],
  [`${PHONE},${CAPABILITIES},orientation=landscape,dpi=420`, `${PHONE},orientation=landscape,dpi=420`],
  [
    "spec:id=reference_tablet,shape=Normal,width=1280,height=800,unit=dp,dpi=240",
    "spec:width=1280dp,height=800dp,dpi=240",
  ],
])("%s has the golden and the screen of %s, from edition 2 on", (written, usual) => {
  expect([onDevice(written).fileName, warningsOf(onDevice(written))]).toEqual([onDevice(usual, 1).fileName, []]);
  expect(screenOf(onDevice(written))).toEqual(screenOf(onDevice(written, 1)));
  expect(onDevice(written, 1).fileName).not.toBe(onDevice(usual, 1).fileName);
});

test.each([
  [`${PHONE},cutuot=tall`, 'unknown key "cutuot", which is ignored. Did you mean cutout?'],
  [`${PHONE},cutout=wide`, 'cutout "wide" is ignored'],
  [`${PHONE},windowPosture=book`, "not applied: windowPosture"],
  ["id:pixel_11_pro_fold", "unknown or malformed"],
])("%s warns", (device, warning) => {
  expect(warningsOf(onDevice(device))).toEqual([expect.stringContaining(warning)]);
});

test("a cutout is applied only with system UI, and only warned of in edition 1", () => {
  const device = "spec:parent=pixel_10a,cutout=tall";
  expect([screenOf(onDevice(device)).cutout, warningsOf(onDevice(device))]).toEqual(["tall", []]);
  expect(screenOf(shots({ previews: [{ device }] })[0]).cutout).toBeUndefined();
  expect([screenOf(onDevice(device, 1)).cutout, warningsOf(onDevice(device, 1))]).toEqual([
    undefined,
    ["cutout is not applied in edition 1."],
  ]);
});

test.each<[Settings, number | undefined, number[]]>([
  [{ apiLevel: 33 }, undefined, [33]],
  [{ apiLevel: 33 }, 30, [30]],
  [
    {
      apiLevel: 33,
      overrides: [
        { id: "*Plain", apiLevel: 30 },
        { id: "*Other", apiLevel: 35 },
      ],
    },
    undefined,
    [30],
  ],
  [{ matrix: [{ apiLevels: [30, 35] }] }, 33, [30, 35]],
])("under %j a preview with apiLevel %s renders on %j", (settings, apiLevel, levels) => {
  expect(shots({ previews: [{ apiLevel }] }, settings).map((shot) => sdkOf(shot)?.apiLevel)).toEqual(levels);
});

test("only a matrix puts the level into an id, and not on Desktop", () => {
  const matrix = [{ apiLevels: [30] }];
  const onDesktop = plan([discovered()], { module: ":app", platform: "desktop" }, planRules({ matrix }));
  const ids = [shots({}, { apiLevel: 30 }), shots({}, { matrix }), onDesktop].map(([{ id }]) => id);
  expect(ids).toEqual(["app.Card.Plain", "app.Card.Plain@api30", "app.Card.Plain"]);
});

test("a minSdk above every level that can run is refused", () => {
  expect(refusalOf(shots({ android: { ...android, minSdk: 36 } })[0])?.message).toMatch(/minSdk is 36.* 35/);
});

const WIP = { annotationNames: ["app.Wip"], previews: [{ group: "slow lists" }] };
const emerge = (ignore: boolean) => ({ options: [{ name: "EmergeSnapshotConfig", arguments: { ignore } }] });

test.each<[Partial<CompiledPreviewFunction>, Settings, Edition, string]>([
  [WIP, { excludeAnnotations: ["Wip"] }, 1, "excluded"],
  [WIP, { excludeAnnotations: ["app.Wip"] }, 2, "excluded"],
  [WIP, { excludeAnnotations: ["ip", "other.Wip"] }, 2, "included"],
  [WIP, { includeAnnotations: ["Wip"] }, 2, "included"],
  [{}, { includeAnnotations: ["Wip"] }, 2, "excluded"],
  [WIP, { excludeGroups: ["slow*"] }, 2, "excluded"],
  [WIP, { includeGroups: ["slow*"] }, 2, "included"],
  [{}, { includeGroups: ["slow*"] }, 2, "excluded"],
  [WIP, { excludeGroups: ["slow*"], overrides: [{ exclude: false }] }, 2, "included"],
  [{ annotationNames: ["a.RoboPreviewExclude"] }, {}, 2, "excluded"],
  [{ annotationNames: ["a.RoboPreviewExclude"] }, {}, 1, "included"],
  [{ annotationNames: ["a.IgnoreEmergeSnapshot"] }, {}, 2, "excluded"],
  [emerge(true), {}, 2, "excluded"],
  [emerge(false), {}, 2, "included"],
  [{ previews: [{ toolkit: "glance" }] }, {}, 1, "excluded"],
])("%j under %j in edition %i is %s", (found, settings, edition, kind) => {
  expect(shots(found, settings, edition)[0].state.kind).toBe(kind);
});
