import { expectError, expectNotAssignable, expectType } from "tsd";
import {
  defineSchema,
  defineSchemaFor,
  wrapCompilerAsParser,
  wrapCompilerAsTypeGuard,
  type $Compiler,
  type FromSchema,
  type JSONSchema,
} from "../../dist/index.js";

const nodeSchema = defineSchema({
  type: "object",
  properties: { id: { type: "integer" }, next: { $ref: "#" } },
  required: ["id"],
  additionalProperties: false,
});
declare const node: FromSchema<typeof nodeSchema>;
expectType<number | undefined>(node.next?.next?.id);
expectNotAssignable<typeof node>({ id: 1, next: { id: "2" } });

declare const compiler: $Compiler;
declare const input: unknown;
if (wrapCompilerAsTypeGuard(compiler)(nodeSchema)(input)) expectType<number>(input.id);
expectType<string[]>(
  wrapCompilerAsParser(compiler)({ type: "array", items: { type: "string" } }).parse(input),
);

expectNotAssignable<JSONSchema>({ type: "text" } as const);
expectError(defineSchema({ type: "string", minLenght: 1 }));
expectError(defineSchemaFor<number>()({ type: "string" }));
