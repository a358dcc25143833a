import type { JsonObject } from "@x/descripex";

/** The place of a shape in the manifest's list, or the text of a primitive or a literal. */
export type Ref = number | string;

/** Stands where a type was too large to follow further. It is taken to fit anything. */
export const CUT = "…";

/** The name of every conditional type, whatever its alias. */
export const CONDITIONAL = "DependingOn";

/** An array, a tuple, or the params of a call. */
export type List = {
  readonly kind: "list";
  readonly of: readonly Ref[];
  /** How many of those must be there. */
  readonly least: number;
  readonly rest?: Ref;
  readonly readonly?: true;
};

/** One signature. */
export type Call = { readonly params: List; readonly result: Ref };

/** An object, a class instance or a function. */
export type ObjectShape = {
  readonly kind: "object";
  readonly name?: string;
  readonly keys?: Readonly<Record<string, Ref>>;
  readonly optional?: readonly string[];
  /** The type of any other key. */
  readonly index?: Ref;
  readonly calls?: readonly Call[];
};

/** A type of the platform, such as `Map`, or one that waits for a type parameter, such as `keyof T`. */
export type Named = {
  readonly kind: "named";
  readonly name: string;
  readonly of: readonly Ref[];
  /** One that waits turns out to be within the union of these. */
  readonly bounds?: readonly Ref[];
};

/** A type parameter. Its name is only for messages. */
type Variable = {
  readonly kind: "variable";
  readonly name: string;
  /** Its place among those that are declared with it. */
  readonly place: number;
  readonly bound: Ref;
};

/** What a TypeScript type means, whatever names and aliases it was written with. */
export type Shape =
  | string
  | { readonly kind: "union" | "intersection"; readonly of: readonly Ref[] }
  | List
  | ObjectShape
  | Named
  | Variable;

/** The shape behind a reference. */
export function shapeAt(shapes: readonly Shape[], ref: Ref): Shape {
  return typeof ref === "string" ? ref : (shapes[ref] ?? CUT);
}

/** A shape in a few words, for a message. */
export function textOf(shapes: readonly Shape[], ref: Ref, depth = 0): string {
  const shape = shapeAt(shapes, ref);
  if (typeof shape === "string") return shape;
  const inner = (refs: readonly Ref[]): string[] =>
    refs.map((each) => (depth < 2 ? textOf(shapes, each, depth + 1) : CUT));
  switch (shape.kind) {
    case "union":
    case "intersection":
      return inner(shape.of).join(shape.kind === "union" ? " | " : " & ");
    case "list": {
      const rest = shape.rest === undefined ? [] : [`Array<${inner([shape.rest])}>`];
      const tuple = `[${[...inner(shape.of), ...rest.map((each) => `...${each}`)].join(", ")}]`;
      return (shape.of.length === 0 && rest[0]) || tuple;
    }
    case "object":
      return shape.name ?? (shape.calls ? "a function" : "an object");
    case "named":
      return shape.of.length === 0 ? shape.name : `${shape.name}<${inner(shape.of).join(", ")}>`;
    default:
      return shape.name;
  }
}

const REF = { anyOf: [{ type: "integer" }, { type: "string" }] };
const REFS = { type: "array", items: REF };
const TEXT = { type: "string" };
const kind = (name: string, required: string[], properties: JsonObject): JsonObject => ({
  type: "object",
  required: ["kind", ...required],
  properties: { kind: { const: name }, ...properties },
});
const LIST = kind("list", ["of", "least"], { of: REFS, least: { type: "integer" }, rest: REF });
const CALL = {
  type: "object",
  required: ["params", "result"],
  properties: { params: LIST, result: REF },
};

/** The JSON Schema of a list of shapes. */
export const SHAPES_SCHEMA: JsonObject = {
  type: "array",
  items: {
    anyOf: [
      TEXT,
      kind("object", [], {
        name: TEXT,
        keys: { type: "object", additionalProperties: REF },
        optional: { type: "array", items: TEXT },
        index: REF,
        calls: { type: "array", items: CALL },
      }),
      kind("union", ["of"], { of: REFS }),
      kind("intersection", ["of"], { of: REFS }),
      LIST,
      kind("named", ["name", "of"], { name: TEXT, of: REFS, bounds: REFS }),
      kind("variable", ["name", "place", "bound"], {
        name: TEXT,
        place: { type: "integer" },
        bound: REF,
      }),
    ],
  },
};
