import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { withPlainPath } from "../../../../src/runtime/workers/sdk-path.ts";
import { folderWith } from "../../support/folders.ts";

test.each(["Ada Lovelace", "Zoë", "100%", "wow!"])("an SDK in the folder %s is given another path", (home) => {
  const root = folderWith({ [`${home}/android-all-15.jar`]: "classes" });
  const scratch = folderWith();
  const sdk = withPlainPath({ apiLevel: 35, jar: join(root, home, "android-all-15.jar") }, scratch);
  expect(sdk).toEqual({ apiLevel: 35, jar: join(scratch, "android-all-15.jar") });
  expect(readFileSync(sdk.jar, "utf8")).toBe("classes");
});

test.each(["/home/ada/.gradle/files-2.1/a_b.jar", "C:\\Users\\ADALOV~1\\a.jar"])("%s stays where it is", (jar) => {
  expect(withPlainPath({ apiLevel: 35, jar }, folderWith()).jar).toBe(jar);
});
