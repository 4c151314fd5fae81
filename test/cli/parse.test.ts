import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../../src/cli/declare/decode.js";
import { parseJson } from "../../src/cli/declare/parse-json.js";
import { Problem } from "../../src/cli/problem.js";

/** The place and cause of the refusal, or "accepted". Any other error fails the test. */
function verdict(content: string | Buffer): string {
  try {
    parseJson(decode(Buffer.from(content)));
    return "accepted";
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const place = Object.values(error.position ?? {}).join(":");
    return `${place} ${error.message}`.trim();
  }
}

test.each([
  ["", "the file is empty"],
  ["\ufeff \n", "the file is empty"],
  ['{\n  // why\n  "a": 1\n}', "2:3 JSON does not allow comments"],
  ['{"a": /* why */ 1}', "1:7 JSON does not allow comments"],
  ["{}\n# why", "2:1 JSON does not allow comments"],
  ['{\n  "a": 1,\n}', "2:9 JSON does not allow a trailing comma"],
  ["[\r\n1,\r\n2 ,\r\n]", "3:3 JSON does not allow a trailing comma"],
  ['{\r"a": 1\r"b": 2}', '3:1 expected "," or "}", found a string'],
  ["[1}", '1:3 expected "," or "]", found "}"'],
  ["[1,,2]", '1:4 expected a value, found ","'],
  ['{"a": [1', '1:9 expected "," or "]", found the end of the file'],
  ["{a: 1}", '1:2 expected a property name in double quotes, found "a"'],
  ["{'a': 1}", "1:2 expected a property name in double quotes, found a single quote"],
  ["{“a”: 1}", "1:2 expected a property name in double quotes, found “ (U+201C)"],
  ['{"a" 1}', '1:6 expected ":", found "1"'],
  ['{"a":\u00a01}', "1:6 expected a value, found U+00A0"],
  ["[True]", '1:2 expected a value, found "True"'],
  ["[NaN]", '1:2 expected a value, found "NaN"'],
  ["[-Infinity]", '1:2 "-Infinity" is not a JSON number'],
  ["[007]", '1:2 "007" is not a JSON number'],
  ["[.5]", '1:2 ".5" is not a JSON number'],
  ['["a\nb"]', "1:2 the string is not closed on this line"],
  ['["a\tb"]', "1:4 control character U+0009 must be escaped"],
  ['["^\\d+"]', "1:4 invalid escape in a string; write a backslash as \\\\"],
  ['["\\u12"]', "1:3 invalid escape in a string; write a backslash as \\\\"],
  ["{}\n{}", '2:1 expected the end of the file, found "{"'],
])("refuses %j", (text, expected) => {
  expect(verdict(text)).toBe(expected);
});

test("cuts a huge word short", () => {
  expect(verdict("я".repeat(10_000_000))).toBe(
    `1:1 expected a value, found "${"я".repeat(40)}..."`,
  );
});

test("accepts a huge string, number or run of whitespace", () => {
  expect(verdict(`"${"я\\n".repeat(2_000_000)}${"я".repeat(5_000_000)}"`)).toBe("accepted");
  expect(verdict(`["я", 0.${"1".repeat(19_000_000)}]`)).toBe("accepted");
  expect(verdict(`${" ".repeat(19_000_000)}1`)).toBe("accepted");
});

test("accepts 200 levels and refuses the next", () => {
  const nested = (pairs: number): string => `${'{"a":['.repeat(pairs)}${"]}".repeat(pairs)}`;
  expect(verdict(nested(100))).toBe("accepted");
  expect(verdict(`[${nested(100)}]`)).toBe("1:601 nested more than 200 levels deep");
  expect(verdict("[".repeat(1_000_000))).toBe("1:201 nested more than 200 levels deep");
  expect(verdict(JSON.stringify("[".repeat(300)))).toBe("accepted");
});

const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");

test.each([
  ["UTF-16 LE", utf16("\ufeff{}"), "the file is UTF-16; save it as UTF-8"],
  ["UTF-16 BE", utf16("\ufeff{}").swap16(), "the file is UTF-16; save it as UTF-8"],
  ["unmarked UTF-16 LE", utf16("{}"), "the file is UTF-16; save it as UTF-8"],
  ["unmarked UTF-16 BE", utf16("{}").swap16(), "the file is UTF-16; save it as UTF-8"],
  ["UTF-32", utf16("\ufeff\x001\0"), "the file is UTF-32; save it as UTF-8"],
  ["Latin-1", latin1('[\r\n"a",\r\n"caf\xe9"\r\n]'), "3 invalid UTF-8; save the file as UTF-8"],
  ["a cut character", latin1('[\n"\xef\xbf\n\n"]'), "2 invalid UTF-8; save the file as UTF-8"],
  ["a cut end", latin1('[\n"\xef\xbf'), "2 invalid UTF-8; save the file as UTF-8"],
  [
    "a bad byte after a real U+FFFD",
    latin1('["\xef\xbf\xbd",\n"\xff"]'),
    "2 invalid UTF-8; save the file as UTF-8",
  ],
])("names the encoding problem in %s", (_name, bytes, expected) => {
  expect(verdict(bytes)).toBe(expected);
});

test("accepts exactly what JSON.parse accepts", () => {
  const insertion = fc.constantFrom("", ...'{}[],:"\\/ \n\t-+.0e1u');
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(fc.json(), fc.nat(), fc.nat(2), insertion, (json, place, removed, inserted) => {
      const offset = place % (json.length + 1);
      const text = json.slice(0, offset) + inserted + json.slice(offset + removed);
      const isValid = isJson(text);
      outcomes.add(isValid);
      expect(verdict(text) === "accepted").toBe(isValid);
    }),
    { numRuns: 5000 },
  );
  expect(outcomes.size).toBe(2);
});

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
