// A recursive schema, and issues that say where in the tree each mistake is.
import { Ajv } from "ajv";
import { type FromSchema, wrapCompilerAsParser } from "typeof-schema";

const staffSchema = {
  type: "array",
  items: {
    type: "object",
    properties: {
      name: { type: "string" },
      title: { type: "string" },
      salary: { type: "number" },
      reports: { $ref: "#" },
    },
    required: ["name", "title"],
    additionalProperties: false,
  },
} as const;

type Staff = FromSchema<typeof staffSchema>;

const payroll = (staff: Staff): number =>
  staff.reduce((sum, { salary = 0, reports = [] }) => sum + salary + payroll(reports), 0);

const ajv = new Ajv({ allErrors: true });
const staff = wrapCompilerAsParser((schema) => ajv.compile(schema))(staffSchema);

const withTeam = (...team: unknown[]) => [
  {
    name: "A",
    title: "Director",
    salary: 90,
    reports: [{ name: "B", title: "Manager", salary: 60, reports: team }],
  },
];

console.log("payroll:", payroll(staff.parse(withTeam({ name: "C", title: "Clerk", salary: 30 }))));

const result = staff.safeParse(
  withTeam(
    { name: "C" },
    { name: "D", title: "Clerk", salary: "30" },
    { name: "E", title: "Clerk", desk: 4 },
  ),
);
if (!result.success) {
  for (const { path, message } of result.issues) console.log(`${path.join(".")}: ${message}`);
}
