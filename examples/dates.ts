// `deserialize` changes the type, and an Ajv keyword changes the value to match it.
import { Ajv, type SchemaValidateFunction } from "ajv";
import formats from "ajv-formats";
import { wrapCompilerAsParser } from "typeof-schema";

const toDate: SchemaValidateFunction = (_value, data: unknown, _schema, context) => {
  if (typeof data !== "string" || !context) return true;
  const date = new Date(data);
  // `date-time` allows a leap second, which a `Date` cannot hold.
  if (Number.isNaN(date.getTime())) return false;
  context.parentData[context.parentDataProperty] = date;
  return true;
};

const ajv = new Ajv();
formats.default(ajv);
// `post` runs the keyword last, after `format` has checked the string.
ajv.addKeyword({ keyword: "x-date", modifying: true, post: true, validate: toDate });

const dateSchema = { type: "string", format: "date-time", "x-date": true } as const;

type Options = { deserialize: [{ pattern: { "x-date": true }; output: Date }] };
const makeParser = wrapCompilerAsParser<Options>((schema) => ajv.compile(schema));

const meeting = makeParser({
  type: "object",
  properties: { starts: dateSchema, reminders: { type: "array", items: dateSchema } },
  required: ["starts", "reminders"],
});

const { starts, reminders } = meeting.parse({
  starts: "2030-05-01T09:00:00+02:00",
  reminders: ["2030-04-30T12:00:00Z"],
});
console.log("starts:", starts.toISOString());
console.log("reminders:", reminders.map((date) => date.getUTCDate()).join());

for (const bad of ["1 May 2030", "2016-12-31T23:59:60Z"]) {
  const result = meeting.safeParse({ starts: bad, reminders: [] });
  if (!result.success) console.log("issues:", JSON.stringify(result.issues));
}
