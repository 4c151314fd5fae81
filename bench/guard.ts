// Compares a parser's `is`, and a compiled guard, with calling Ajv's function directly.
import { cpus } from "node:os";
import { Ajv } from "ajv";
import { wrapCompilerAsParser, wrapCompilerAsTypeGuard } from "../src/validate/index.js";
import type { JSONSchema } from "../src/schema/json-schema.js";

const ROUNDS = 101;
const SAMPLES = 1000;
const PASSES = 100;
const LIMIT = 1.1;

const lineSchema = {
  type: "object",
  properties: {
    sku: { type: "string" },
    count: { type: "integer", minimum: 1 },
    price: { type: "number" },
  },
  required: ["sku", "count", "price"],
  additionalProperties: false,
} as const;

const orderSchema = {
  type: "object",
  properties: {
    id: { type: "string", pattern: "^order-[0-9]+$" },
    status: { enum: ["open", "paid", "sent"] },
    lines: { type: "array", items: lineSchema },
  },
  required: ["id", "status", "lines"],
  additionalProperties: false,
} as const;

// One sample in ten is invalid.
const line = (index: number) => ({ sku: `sku-${index}`, count: index % 10, price: index / 4 });
const order = (index: number) => ({
  id: `order-${index}`,
  status: "paid",
  lines: [1, 2, 3, 4, index].map(line),
});

const workloads: [name: string, schema: JSONSchema, sample: (index: number) => unknown][] = [
  ["order of five lines", orderSchema, order],
  ["three properties", lineSchema, line],
  ["one integer", { type: "integer", minimum: 1 }, (index) => index % 10],
];

let loops = 0;

/** Nanoseconds a call. Each subject gets a loop of its own source, as at a real call site. */
function timerOf(check: (data: unknown) => boolean, samples: unknown[]): () => number {
  const loop = new Function(
    "check",
    `return function loop${loops++}(samples) {
      let valid = 0;
      for (let index = 0; index < samples.length; index++) if (check(samples[index])) valid++;
      return valid;
    }`,
  )(check) as (samples: unknown[]) => number;

  return () => {
    let valid = 0;
    const start = process.hrtime.bigint();
    for (let pass = 0; pass < PASSES; pass++) valid += loop(samples);
    const elapsed = Number(process.hrtime.bigint() - start);
    if (valid !== PASSES * SAMPLES * 0.9) throw new Error(`Wrong count of valid samples: ${valid}`);
    return elapsed / (PASSES * SAMPLES);
  };
}

const median = (values: number[]): number =>
  [...values].sort((left, right) => left - right)[values.length >> 1] ?? NaN;

const ajv = new Ajv();
const makeParser = wrapCompilerAsParser((schema) => ajv.compile(schema));
const makeGuard = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema));

const subjects = workloads.map(([name, schema, sample]) => {
  const samples: unknown[] = JSON.parse(
    JSON.stringify(Array.from({ length: SAMPLES }, (_, index) => sample(index))),
  );
  const checks = [ajv.compile(schema), makeParser(schema).is, makeGuard(schema)];
  return { name, timers: checks.map((check) => timerOf(check, samples)) };
});

// All are warmed first, so that the wrappers have seen several schemas, as in an application.
for (let round = 0; round < 10; round++) {
  for (const { timers } of subjects) timers.forEach((timer) => timer());
}

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}, median of ${ROUNDS} rounds`);
for (const { name, timers } of subjects) {
  const runs = timers.map((timer) => ({ timer, times: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { timer, times } of round % 2 ? [...runs].reverse() : runs) times.push(timer());
  }
  // Ratios are taken within a round, so that a busy moment weighs on both sides.
  const [direct = [], ...wrapped] = runs.map(({ times }) => times);
  const [is = NaN, guard = NaN] = wrapped.map((times) =>
    median(times.map((time, round) => time / (direct[round] ?? NaN))),
  );
  console.log(
    `${name.padEnd(20)} Ajv ${median(direct).toFixed(1).padStart(6)} ns` +
      `   is ${is.toFixed(2)}x   guard ${guard.toFixed(2)}x`,
  );
  if (!(is <= LIMIT)) {
    console.error(`\`is\` takes more than ${LIMIT} times as long as Ajv on "${name}"`);
    process.exitCode = 1;
  }
}
