import fs from "node:fs";
import path from "node:path";
import type { Group } from "./score.js";

/** The suite's folders, and the `$schema` that its schemas leave unsaid. */
export const dialects: Record<string, string> = {
  draft4: "http://json-schema.org/draft-04/schema#",
  draft6: "http://json-schema.org/draft-06/schema#",
  draft7: "http://json-schema.org/draft-07/schema#",
  "draft2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft2020-12": "https://json-schema.org/draft/2020-12/schema",
};

/** These need documents and meta-schemas that are fetched from a server. */
const remote = ["refRemote.json", "vocabulary.json"];

/** The required tests of one draft in a checkout of the JSON Schema Test Suite. */
export function readDraft(checkout: string, draft: string): Group[] {
  if (!(draft in dialects))
    throw new Error(`No draft "${draft}". Choose from ${Object.keys(dialects).join(", ")}.`);
  const folder = path.join(checkout, "tests", draft);
  if (!fs.existsSync(folder))
    throw new Error(
      `${folder} does not exist. Name a checkout of the JSON Schema Test Suite or of SchemaStore.`,
    );

  const files = fs
    .readdirSync(folder)
    .filter((file) => file.endsWith(".json") && !remote.includes(file));
  if (files.length === 0) throw new Error(`${folder} has no tests.`);
  return files.sort().flatMap((file) => {
    try {
      const groups: (Group & { description: string })[] = JSON.parse(
        fs.readFileSync(path.join(folder, file), "utf8"),
      );
      return groups.map(({ description, schema, tests }) => ({
        name: `${draft}/${file}: ${description}`,
        schema: typeof schema === "object" ? { $schema: dialects[draft], ...schema } : schema,
        tests: [...tests],
      }));
    } catch (cause) {
      throw new Error(
        `${path.join(folder, file)} is not a list of test groups: ${(cause as Error).message}`,
        { cause },
      );
    }
  });
}
