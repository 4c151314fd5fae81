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
      /** @default undefined */
      label?: string;
      /** @default new Date() */
      since?: string;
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

export const computedPreamble = `import { z } from "zod";
/** @format email */
type Mail = string;
interface Spot {
  /** @minLength 2 */
  street: string;
  mail?: Mail | null;
}
interface Paged<Item> { items: Item[]; next?: Paged<Item> }
type Deep<T> = T extends Date ? string : T extends object ? { [Key in keyof T]?: Deep<T[Key]> } : T;
type Shape = { id: 1; kind: "dot" } | { id: 2; kind: "ring"; r: number };`;

const spot = { street: "ab" };

/** Types that only the checker can work out, and tags that format 1 passed over. */
// prettier-ignore
export const computed: GenerateCase[] = [
  ["Whole", "export type Whole = Required<Spot>", { ...spot, mail: null }, spot, { street: "a", mail: null }, { ...spot, mail: "a" }],
  ["Present", 'export type Present = NonNullable<Spot["mail"]>', "a@b.no", null, "a"],
  ["ByNumber", "export type ByNumber = Record<number, 1>", { 7: 1 }, { a: 1 }, [1]],
  ["Labelled", "export type Labelled = [a: 1, b?: Mail]", [1], [1, "a"], []],
  ["Absorbed", "export type Absorbed = 1 | 2 | string", "a", 3],
  ["Shared", "export type Shared = { a: string | number } & { a: string }", { a: "" }, { a: 1 }],
  ["Merged", "export interface Merged { a: 1 }\nexport interface Merged { b: 2 }", { a: 1, b: 2 }, { a: 1 }],
  ["Getter", "export class Getter { a = 1; get b(): number { return 1 } }", { a: 1, b: 1 }, { a: 1 }],
  ["Renamed", "export type Renamed = { [Key in keyof Spot as `_${Key}`]: 1 }", { _street: 1 }, {}],
  ["Nested", "export interface Nested { a: 1; patch?: Partial<Nested> }", { a: 1, patch: { patch: {} } }, { a: 1, patch: { a: 2 } }],
  ["Trimmed", "export type Trimmed = Partial<Shape>", { r: 1 }, { kind: "dot", r: 1 }],
  ["Kinds", 'export type Kinds = Omit<Shape, "id">', { kind: "dot" }, { kind: "ring", r: 1 }],
  ["Ring", 'export type Ring = Extract<Shape, { kind: "ring" }>', { id: 2, kind: "ring", r: 1 }, { id: 1, kind: "dot" }],
  ["Widened", "const value = { a: 1 };\nexport type Widened = typeof value", { a: 2 }, { a: "" }],
  ["Made", "const make = async () => ({ n: [1] });\nexport type Made = Awaited<ReturnType<typeof make>>", { n: [] }, { n: [""] }],
  ["ZodInput", 'const sent = z.object({ a: z.string() });\nexport type ZodInput = z.input<typeof sent>', { a: "" }, { a: 1 }],
  ["Zod", 'const zod = z.object({ a: z.enum(["x", "y"]), b: z.number().optional(), get c() { return z.array(zod) } });\nexport type Zod = z.infer<typeof zod>', { a: "x", c: [{ a: "y", c: [] }] }, { a: "x", c: [{ a: "z", c: [] }] }],
  ["Patch", "export type Patch = Deep<{ at: Date; spots: Spot[]; tree: Nested }>", { at: "", tree: { patch: {} } }, { spots: [{ street: "a" }] }],
  ["Imported", 'export type Imported = import("./other.js").Town', { zip: 1 }, {}],
  ["Chained", "export interface Chained { next?: this }", { next: {} }, { next: 1 }],
  ["Failure", "export type Failure = Pick<Error, 'name' | 'message'>", { name: "", message: "" }, {}],
  ["Inbox", "export interface Inbox { mails: Paged<Mail>; texts: Paged<string> }", { mails: { items: [] }, texts: { items: ["a"] } }, { mails: { items: [], next: { items: ["a"] } }, texts: { items: [] } }],
  ["Outbox", "export interface Outbox extends Paged<Mail> { by: Record<string, Mail> }", { items: [], by: {} }, { items: ["a"], by: {} }, { items: [], by: { a: "a" } }],
  ["Touched", "export type Touched = { [Key in keyof Spot]: boolean }", { street: true }, { street: "ab" }],
  ["Defaulted", "export type Defaulted<Of = Spot> = Partial<Of>", {}, { street: "a" }],
  ["Unset", "export interface Unset { a: string | undefined; b?: never }", {}, { b: 1 }],
  ["Quiet", "export type Quiet = Lowercase<string>", "å1", "Å"],
  ["Names", "export interface Names extends Array<string> {}", ["a"], [1]],
  ["Swapped", "export type Swapped = [[Mail, string], [string, Mail]]", [["a@b.no", "a"], ["a", "a@b.no"]], [["a@b.no", "a"], ["a@b.no", "a"]]],
  ["Chosen", "type Many<T> = T extends string ? T[] : never;\nexport type Chosen = Many<Mail>", ["a@b.no"], ["a"]],
  ["Contact", "/** @pattern ^\\d+$ */\ntype Phone = string;\nexport type Contact = (Mail | Phone)[]", ["a@b.no", "1"], ["a"]],
  ["Complaints", "type Texts<T> = { [Key in keyof T]: string };\nexport type Complaints = Partial<Texts<Spot>>", { street: "a", mail: "a" }, { mail: null }],
  ["Common", "export type Common = Pick<Spot | { street: string; mail?: string }, 'street' | 'mail'>", { street: "a", mail: "a" }, { street: 1 }],
  ["Core", "type Peeled<T> = T extends unknown ? (T extends [infer In] ? Peeled<In> : T) : never;\ntype Again<T> = T extends [infer In] ? Again<In> | 0 : never;\nexport type Core = Peeled<[[1]]> | Again<[[1]]>", 0, 2],
  ["AnyId", 'export type AnyId = ({ id: Mail } | { id: string; n: 1 })["id"]', "a", 1],
  ["Picked", 'interface Box { all: Mail[]; pair: [string, Mail]; by: Record<string, Mail> }\nexport type Picked = [Box["all"][number], Box["pair"][0], Box["pair"][1], Box["by"][string]]', ["a@b.no", "a", "a@b.no", "a@b.no"], ["a", "a", "a@b.no", "a@b.no"], ["a@b.no", "a", "a", "a@b.no"], ["a@b.no", "a", "a@b.no", "a"]],
  ["ByMail", "export type ByMail = Record<Mail, 1>", { "a@b.no": 1 }, { a: 1 }],
  ["Prefixed", "export type Prefixed = { [Key in keyof Spot as `_${Key}`]: Spot[Key] }", { _street: "ab" }, { _street: "a" }, { _street: "ab", _mail: "a" }],
  ["Columns", "type Lists<T> = { [Key in keyof T]: T[Key][] };\nexport type Columns = Lists<{ a: Mail; b: string }>", { a: ["a@b.no"], b: ["a"] }, { a: ["a"], b: [] }],
  ["Mirror", 'type Side = "a" | "b";\nexport type Mirror = { [Key in Side]: Key } & { side: Side }', { a: "a", b: "b", side: "b" }, { a: "b", b: "b", side: "a" }],
  ["Foreign", `type Scores = number[];
    export interface Foreign {
      /** @TJS-type integer */
      age?: number | null;
      /**
       * @items.minimum 1
       * @items.type integer
       */
      scores?: Scores | null;
      /** @items {"maxLength": 1} */
      marks?: string[];
      /** @TJS-pattern ^1 */
      code?: string;
      /** @ignore */
      done?: () => void;
      plain?: Scores;
    }`, { age: null, scores: [1], code: "1", plain: [0] }, { age: 1.5 }, { scores: [0] }, { scores: [1.5] }, { marks: ["ab"] }, { code: "2" }],
  ["Coin", "/** @id urn:example:coin */\nexport interface Coin { spot: Spot; change?: Coin }", { spot, change: { spot } }, { spot, change: { spot: {} } }],
  ["Purse", "export interface Purse { a: Coin; b: Coin }", { a: { spot }, b: { spot } }, { a: { spot }, b: { spot: {} } }],
];
