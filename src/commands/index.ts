/**
 * Every command, by the name of its method in the API. `npm run codegen` reads each one's default export, and writes its
 * flags, its API method, its Gradle task and its lines in the manual. A command is loaded only when it runs.
 */
export const COMMAND_MODULES = {
  list: () => import("./list.ts"),
  render: () => import("./render/render.ts"),
  record: () => import("./record/record.ts"),
  verify: () => import("./verify/verify.ts"),
  pending: () => import("./pending.ts"),
  report: () => import("./report.ts"),
  approve: () => import("./approve/approve.ts"),
  upgrade: () => import("./upgrade/upgrade.ts"),
  goldensMove: () => import("./move-goldens/move-goldens.ts"),
  fonts: () => import("./fonts/fonts.ts"),
  merge: () => import("./merge.ts"),
  ciComment: () => import("./ci/comment.ts"),
  ciApprove: () => import("./ci/approve.ts"),
  a11y: () => import("./a11y.ts"),
  inspect: () => import("./inspect.ts"),
  compareFile: () => import("./compare-file.ts"),
  context: () => import("./context/context.ts"),
  configureContext: () => import("./context/configure.ts"),
  init: () => import("./init.ts"),
  device: () => import("./device/device.ts"),
  doctor: () => import("./doctor.ts"),
  cache: () => import("./cache.ts"),
  annotations: () => import("./annotations.ts"),
  sidecarInit: () => import("./sidecar/init.ts"),
  sidecarStatus: () => import("./sidecar/status.ts"),
  sidecarStop: () => import("./sidecar/stop.ts"),
  sidecarRemove: () => import("./sidecar/remove.ts"),
  pluginInstall: () => import("./plugin-install/plugin-install.ts"),
};
