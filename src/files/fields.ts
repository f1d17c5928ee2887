import { rejoinDecimals } from "./decimal-lists.js";
import type { Faults, Place } from "./faults.js";
import { suggestion } from "./suggest.js";
import type { Mapping, TreeNode } from "./tree.js";

export type JsonSchema = Readonly<Record<string, unknown>>;

/**
 * Reads one part of a course file and describes it for editors. A field that meets a fault reports it and
 * returns a stand-in (NaN, "", an empty list), so the checks above it still run and all faults show at once.
 * `node` is undefined where the value is absent and that has been reported already.
 */
export interface Field<T> {
  read(node: TreeNode | undefined, faults: Faults): T;
  readonly schema: JsonSchema;
  readonly optional?: boolean;
  /** The value is a label or a whole number, so in a list of them a comma is never decimal. */
  readonly discrete?: boolean;
}

export type Read<F> = F extends Field<infer T> ? T : never;
export type Shape = Readonly<Record<string, Field<unknown>>>;
export type Fields<S extends Shape> = { readonly [K in keyof S]: Read<S[K]> } & { readonly place: Place };

/** A use of a label, kept with its place for the message if nothing has that label. */
export interface LabelUse {
  readonly label: string;
  readonly place: Place;
}

/** The place of a stand-in. */
export const NOWHERE: Place = { file: "" };

const TYPE_NAMES = { scalar: "одно значение", sequence: "список", mapping: "набор ключей" } as const;

const keysOfNodes = new WeakMap<TreeNode, string>();

/** Reads the value of a key, which a message on its type then names. */
function readUnder<T>(key: string, field: Field<T>, node: TreeNode | undefined, faults: Faults): T {
  if (node) keysOfNodes.set(node, key);
  return field.read(node, faults);
}

/** The node if it is of the wanted type; otherwise a fault. */
export function expectType<T extends TreeNode["type"]>(
  type: T,
  node: TreeNode | undefined,
  faults: Faults,
): Extract<TreeNode, { type: T }> | undefined {
  if (node === undefined || node.type === type) return node as Extract<TreeNode, { type: T }> | undefined;
  const found =
    node.type !== "scalar" ? TYPE_NAMES[node.type] : node.text ? `«${node.text}»` : "пустое место";
  const key = keysOfNodes.get(node);
  const where = key === undefined ? "Здесь" : `После «${key}»`;
  faults.add(node.place, `${where} ожидается ${TYPE_NAMES[type]}, а не ${found}.`);
  return undefined;
}

export const text: Field<string> = {
  schema: { type: ["string", "number"] },
  discrete: true,
  read(node, faults) {
    const scalar = expectType("scalar", node, faults);
    if (scalar?.text.trim() === "") faults.add(scalar.place, "Значение не задано.");
    return scalar?.text.trim() ?? "";
  },
};

export const labelUse: Field<LabelUse> = {
  schema: text.schema,
  discrete: true,
  read: (node, faults) => ({ label: text.read(node, faults), place: node?.place ?? NOWHERE }),
};

export function oneOf<const T extends string>(...choices: readonly [T, ...T[]]): Field<T> {
  return {
    schema: { enum: choices },
    read(node, faults) {
      const written = text.read(node, faults);
      const choice = choices.find((known) => known === written);
      if (choice === undefined && written !== "") {
        const hint = suggestion(written, choices) || ` Допустимы: ${choices.join(", ")}.`;
        faults.add(node?.place, `Неизвестное значение «${written}».${hint}`);
      }
      return choice ?? choices[0];
    },
  };
}

export const flag: Field<boolean> = {
  schema: { type: "boolean" },
  read(node, faults) {
    const written = text.read(node, faults);
    if (!/^(true|false|yes|no|да|нет|)$/i.test(written)) {
      faults.add(node?.place, `Здесь ожидается true или false, а не «${written}».`);
    }
    return /^(true|yes|да)$/i.test(written);
  },
};

export function optional<T>(field: Field<T>): Field<T | undefined>;
export function optional<T>(field: Field<T>, fallback: T): Field<T>;
export function optional<T>(field: Field<T>, fallback?: T): Field<T | undefined> {
  return {
    schema: field.schema,
    optional: true,
    read: (node, faults) => (node === undefined ? fallback : field.read(node, faults)),
  };
}

const hints = new WeakMap<TreeNode, string>();

/** What the node's key is said to be, once the node has been read. */
export function hintOf(node: TreeNode): string | undefined {
  return hints.get(node);
}

/** Adds the hint that an editor shows, in Russian. */
export function described<T>(description: string, field: Field<T>): Field<T> {
  const read: Field<T>["read"] = (node, faults) => {
    if (node) hints.set(node, description);
    return field.read(node, faults);
  };
  return { ...field, read, schema: { ...field.schema, description } };
}

/** A list; a lone value stands for a list of one. */
export function list<T>(item: Field<T>, { min = 1 }: { min?: number } = {}): Field<T[]> {
  return {
    schema: { anyOf: [{ type: "array", items: item.schema, minItems: min }, item.schema] },
    read(node, faults) {
      if (node === undefined) return [];
      const written = node.type === "sequence" ? node.items : [node];
      const items = item.discrete ? written : rejoinDecimals(written, faults);
      if (items.length < min) {
        faults.add(node.place, min === 1 ? "Список пуст." : `В списке должно быть не менее ${min} значений.`);
      }
      return items.map((each) => item.read(each, faults));
    },
  };
}

/** Values under labels of the user's choice, in the file's order. */
export function labelled<T>(
  item: Field<T>,
  { min = 1, max = Infinity }: { min?: number; max?: number } = {},
): Field<ReadonlyMap<string, T>> {
  return {
    schema: { type: "object", additionalProperties: item.schema },
    read(node, faults) {
      const mapping = expectType("mapping", node, faults);
      const entries = [...(mapping?.entries ?? [])];
      if (mapping && entries.length < min) faults.add(mapping.place, "Здесь нет ни одной записи.");
      if (mapping && entries.length > max) {
        faults.add(mapping.place, `Слишком много записей: ${entries.length} при пределе ${max}.`);
      }
      return new Map(entries.map(([label, { value }]) => [label, readUnder(label, item, value, faults)]));
    },
  };
}

/** Values under fixed keys. An unknown key is a fault, and so is a missing one that is not optional. */
export function record<S extends Shape>(shape: S): Field<Fields<S>> {
  const keys = Object.keys(shape);
  const fields = Object.entries(shape);
  return {
    schema: {
      type: "object",
      properties: Object.fromEntries(fields.map(([key, field]) => [key, field.schema])),
      required: fields.filter(([, field]) => !field.optional).map(([key]) => key),
      additionalProperties: false,
    },
    read(node, faults) {
      const mapping = expectType("mapping", node, faults);
      mapping?.entries.forEach(({ place, value }, key) => {
        if (!Object.hasOwn(shape, key)) faults.add(place, unknownKey(key, value, keys));
      });
      const values: Record<string, unknown> = {};
      for (const key of keys) {
        const field = shape[key] as Field<unknown>;
        const entry = mapping?.entries.get(key);
        if (mapping && !entry && !field.optional) faults.add(mapping.place, `Не хватает ключа «${key}».`);
        values[key] = readUnder(key, field, entry?.value, faults);
      }
      values["place"] = node?.place ?? NOWHERE;
      return values as Fields<S>;
    },
  };
}

function unknownKey(key: string, value: TreeNode, keys: readonly string[]): string {
  const hint =
    suggestion(key, keys) ||
    (value.type === "scalar" && value.text === ""
      ? " Если это часть значения с запятой, возьмите всё значение в кавычки."
      : ` Допустимы: ${keys.join(", ")}.`);
  return `Неизвестный ключ «${key}».${hint}`;
}

/** Checks or reshapes what a field has read. `refine` also sees stand-ins, and must not report them again. */
export function refined<T, U>(
  field: Field<T>,
  refine: (value: T, faults: Faults, place: Place) => U,
): Field<U> {
  return {
    ...field,
    read: (node, faults) => refine(field.read(node, faults), faults, node?.place ?? NOWHERE),
  };
}

/** `{ answer: id }`, which stands for an earlier task's result. */
export function isAnswerUse(node: TreeNode | undefined): node is Mapping {
  return node?.type === "mapping" && node.entries.size === 1 && node.entries.has("answer");
}

/** `mapping` for a set of keys, and `other` for anything else, such as a number given as `{ answer: id }`. */
export function mappingOr<T, U>(mapping: Field<T>, other: Field<U>): Field<T | U> {
  const takesAnswer = Object.hasOwn(mapping.schema.properties ?? {}, "answer");
  const isForMapping = (node: TreeNode | undefined): boolean =>
    node?.type === "mapping" && (takesAnswer || !isAnswerUse(node));
  return {
    schema: { anyOf: [mapping.schema, other.schema] },
    discrete: other.discrete,
    read: (node, faults) => (isForMapping(node) ? mapping : other).read(node, faults),
  };
}

/** The named schemas that `recursive` fields refer to. */
export const SCHEMA_DEFINITIONS: Record<string, JsonSchema> = {};

/** A field that contains itself. The inner use must be optional or within a list. */
export function recursive<T>(name: string, define: (self: Field<T>) => Field<T>): Field<T> {
  const self: Field<T> = {
    schema: { $ref: `#/definitions/${name}` },
    // What nests is structures of labels.
    discrete: true,
    read: (node, faults) => defined.read(node, faults),
  };
  const defined = define(self);
  SCHEMA_DEFINITIONS[name] = defined.schema;
  return self;
}

/** Whether the label is known; if not, a fault such as «Неизвестное событие «A»…». */
export function checkLabel(use: LabelUse, known: ReadonlySet<string>, what: string, faults: Faults): boolean {
  if (known.has(use.label)) return true;
  if (use.label !== "") faults.add(use.place, `${what} «${use.label}».${suggestion(use.label, known)}`);
  return false;
}
