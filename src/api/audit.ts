// For the Gradle plugin, as a build ends.
export { auditBuild } from "../features/accounting/audit.ts";
