/** A type's name, its source, a value of it, and one or more values that are not. */
export type GenerateCase = [name: string, source: string, good: unknown, ...bad: unknown[]];

const town = { name: "Oslo" };
const moment = "2030-05-01T09:00:00Z";

export const otherFile = `export interface Town { zip: number }
export type Currency = "EUR" | "NOK";`;

export const preamble = `import type { Currency, Town as FarTown } from "./other.js";
interface Paged<Item> { items: Item[]; next?: Paged<Item> }
interface Service { id: number; start(): void; onStop: (code: number) => void; seen: Set<string> }
const sizes = ["S", "L"] as const;`;

// prettier-ignore
export const cases: GenerateCase[] = [
  ["Town", "export interface Town { name: string; size?: number }", town, {}, { name: 1 }, { ...town, more: 1 }],
  ["Capital", "export interface Capital extends Town { of: string }", { ...town, of: "NO" }, town],
  ["Key", "export type Key = string | number", 1, null],
  ["Note", "export type Note = string | null", null, 1],
  ["Loose", "export type Loose = string | boolean | null", true, 1],
  ["Choice", 'export type Choice = "auto" | 0 | false | null', 0, 1],
  ["Size", "export type Size = (typeof sizes)[number]", "S", "M"],
  ["Colour", 'export enum Colour { Red = "red", Blue = "blue" }', "red", "Red"],
  ["Step", "export enum Step { First, Second }", 1, 2],
  ["Either", 'export enum Either { No = 0, Yes = "yes" }', "yes", 1],
  ["Wallet", "export class Wallet { static made = 0; #pin = 1; private log = ''; coins = 0; constructor(public owner: string) {} }", { coins: 1, owner: "a" }, { coins: 1 }],
  ["Signal", 'export type Signal = { kind: "go"; speed: number } | { kind: "stop" }', { kind: "stop" }, { kind: "go" }],
  ["Tagged", '/** @discriminator kind */\nexport type Tagged = { kind: "a"; town: Town } | { kind: "b" }', { kind: "a", town }, { kind: "a" }],
  ["Located", "export type Located = Town & { height: number }", { ...town, height: 1 }, town],
  ["Entry", "export type Entry = [string, number]", ["a", 1], ["a"], ["a", 1, 2]],
  ["Span", "export type Span = [string, number?, boolean?]", ["a", 1], [], ["a", "b"], ["a", 1, true, 1]],
  ["Maybe", "export type Maybe = [string?, number?]", [], [1]],
  ["Filled", "export type Filled = [Town, ...Town[]]", [town], []],
  ["Trip", "export type Trip = [string, ...Town[]]", ["a", town], ["a", "b"]],
  ["Counts", "export type Counts = Record<string, number>", { a: 1 }, { a: "1" }],
  ["ByColour", "export type ByColour = Record<Colour, boolean>", { red: true, blue: false }, { red: true }],
  ["Draft", "export type Draft = Partial<Town>", {}, { name: 1 }],
  ["Flags", "export type Flags = { [Name in keyof Town as `has${Capitalize<Name>}`]?: boolean }", { hasName: true }, { name: true }],
  ["Boxed", "type Box<T> = T extends string ? { text: T } : { value: T };\nexport type Boxed = Box<string | number>", { value: 1 }, { text: 1 }],
  ["ServiceData", 'export type ServiceData = Omit<Service, "start" | "onStop" | "seen">', { id: 1 }, {}],
  ["Hiding", "export interface Hiding { id: number; close?(): void;\n/** @hidden */\ndone?: () => void }", { id: 1 }, { id: 1, done: 1 }],
  ["Towns", "export type Towns = Paged<Town>", { items: [], next: { items: [town] } }, { items: [], next: { items: [1] } }],
  ["Listing", "export interface Listing<Item = string> { first: Item }", { first: "a" }, { first: 1 }],
  ["Branch", "export interface Branch { twigs: Branch[] }", { twigs: [{ twigs: [] }] }, { twigs: [{}] }],
  ["Hen", "interface Egg { hen?: Hen; twin?: Egg }\nexport interface Hen { eggs: Egg[] }", { eggs: [{ twin: { hen: { eggs: [] } } }] }, { eggs: [{ twin: { hen: {} } }] }],
  ["Data", "export type Data = string | number | Data[] | { [key: string]: Data }", [{ a: [1] }], [{ a: [null] }]],
  ["Twins", "export interface Twins { near: Town; far: FarTown }", { near: town, far: { zip: 1 } }, { near: town, far: town }],
  ["Money", "export type { Currency as Money }", "EUR", "USD"],
  ["Main", "export default interface Main { on: boolean }", { on: true }, {}],
  ["HTTPError", 'export interface HTTPError { "x-y": 1; "a/b": 2; ü: 3 }', { "x-y": 1, "a/b": 2, ü: 3 }, {}],
  ["Meeting", "export interface Meeting { at: Date; until: Date | null;\n/** @format date-time */\ntext?: string }", { at: moment, until: null, text: moment }, { at: "soon", until: null }],
  ["Shift", 'export type Shift = { at: Date; kind: "on" } | { at: Date; kind: "off" }', { at: moment, kind: "off" }, { at: moment }],
  ["Handle", "export type Handle = `${'u' | 'g'}.${string}-${number}`", "g.a\n-1.5", "gxa-1", "u.a-b"],
  ["Headers", "export type Headers = Record<`x-${string}`, number>", { "x-a": 1 }, { "x-a": "1" }, { a: 1 }],
  ["Author", 'interface Post { by: Author["id"]; after: Author["id"] | null }\nexport interface Author {\n/** @minLength 1 */\nid: string; posts: Post[] }', { id: "a", posts: [{ by: "a", after: null }] }, { id: "a", posts: [{ by: "", after: null }] }],
  ["First", 'export type First = Paged<Town>["items"]', [town], [1]],
  ["Query", "export class Query {\n/** @minimum 1 */\npage = 1 }", { page: 1 }, { page: 0 }],
  ["Tuning", `export interface Tuning {
      /** @asType integer */
      id: number | null;
      /** @default 60 * 1000 */
      wait?: number;
      /** @default Colour.Red */
      colour?: Colour;
      /** @default red */
      shade?: Colour;
      /** @pattern ^\\_ */
      name?: string;
    }`, { id: null, name: "_" }, { id: 1.5 }, { id: 1, name: "a" }],
  ["Link", "export interface Link { to: URL; match: RegExp }", { to: "https://example.com", match: "a+" }, { to: "here", match: "a" }, { to: "a:b", match: "(" }],
  ["Signup", `/** A new user. */
    export interface Signup {
      /**
       * Ends *\\/ nothing, \${runs} "nothing" \u202e
       * @minLength 2
       */
      name: string;
      /** @format email */
      mail?: string;
      /**
       * @asType integer
       * @minimum 1
       * @default 1
       */
      seats?: number;
      /** @deprecated use name */
      nick?: string;
    }`, { name: "ab" }, { name: "a" }, { name: "ab", mail: "a" }, { name: "ab", seats: 1.5 }],
  ["Bounded", `export interface Bounded {
      /** @minLength 2 */
      a?: string | number;
      /** @minLength 2 */
      b?: string | string[];
      /** @minimum 1 */
      c?: Key;
      /** @minProperties 1 */
      d?: Counts | null;
      /** @maxItems 2 */
      e?: Filled;
    }`, { a: 1, b: [], c: "", d: null, e: [town] }, { a: "a" }, { b: "a" }, { c: 0 }, { d: {} }, { e: [town, town, town] }],
];

/** Types that the generator misreads, and what the module's compile error says. */
// prettier-ignore
export const misread: [name: string, source: string, error: string][] = [
  ["Whole", "export type Whole = Required<{ a?: 1 }>", "at $.a: required in the type, optional in the schema"],
  ["Present", "export type Present = NonNullable<string | null>", "at $: the type lacks null"],
  ["ByNumber", "export type ByNumber = Record<number, 1>", "at $: the type has an object, the schema an array"],
  ["Labelled", "export type Labelled = [a: 1, b?: 2]", "at $: the schema lacks an array of length 1"],
  ["RestFirst", "export type RestFirst = [...string[], number]", "at $: the lengths of the arrays differ"],
  ["Absorbed", "export type Absorbed = 1 | 2 | string", "at $: the schema lacks a string"],
  ["Shared", "export type Shared = { a: string | number } & { a: string }", "at $.a: the type lacks a number"],
  ["Merged", "export interface Merged { a: 1 }\nexport interface Merged { b: 2 }", "at $.b: the schema lacks this property"],
  ["Getter", "export class Getter { a = 1; get b(): number { return 1 } }", "at $.b: the schema lacks this property"],
  ["Renamed", "export type Renamed = { [Key in keyof { a?: 1 } as `_${Key}`]: 1 }", "at $._a: optional in the type, required in the schema"],
  ["Nested", "export interface Nested { a: 1; patch?: Partial<Nested> }", "at $.patch"],
  ["Trimmed", "export type Trimmed = Partial<{ a: 1 } | { b: 2 }>", "at $"],
  ["Widened", "const value = { a: 1 };\nexport type Widened = typeof value", "at $.a: the schema lacks a number"],
];
