// release/build.gradle.kts makes the same POMs for the Plugin Portal.
import { Builder } from "xml2js";

export const GROUP = "dev.composeproof";
export const ARTIFACT = "composeproof-gradle-plugin";
/** Gradle finds a plugin id through an artifact of this name. */
export const MARKER = `${GROUP}.gradle.plugin`;

/** Fields of package.json. The release workflow adds the optional ones, since only it knows where the repository is. */
export interface Manifest {
  version: string;
  description: string;
  homepage?: string;
  repository?: { url: string };
  bugs?: { url: string };
  author?: { name: string; url: string };
}

export function pluginPom(manifest: Manifest): string {
  return pom(manifest, ARTIFACT, {});
}

export function markerPom(manifest: Manifest): string {
  const dependency = { groupId: GROUP, artifactId: ARTIFACT, version: manifest.version };
  return pom(manifest, MARKER, { packaging: "pom", dependencies: { dependency } });
}

function pom(manifest: Manifest, artifactId: string, rest: object): string {
  const { version, description, homepage, repository, bugs, author } = manifest;
  const connection = `scm:git:${repository?.url.replace(/^git\+/, "")}`;
  return new Builder().buildObject({
    project: {
      $: { xmlns: "http://maven.apache.org/POM/4.0.0" },
      modelVersion: "4.0.0",
      groupId: GROUP,
      artifactId,
      version,
      name: "ComposeProof",
      description,
      ...(homepage && { url: homepage }),
      licenses: { license: { name: "Apache-2.0", url: "https://www.apache.org/licenses/LICENSE-2.0" } },
      ...(author && { developers: { developer: { id: author.name, name: author.name, url: author.url } } }),
      ...(repository && { scm: { connection, developerConnection: connection, url: homepage } }),
      ...(bugs && { issueManagement: { url: bugs.url } }),
      ...rest,
    },
  });
}
