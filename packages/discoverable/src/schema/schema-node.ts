import type { Json, JsonObject, JsonSchema } from "@x/descripex";
import { CLASS_KEYWORD, compilePattern, isRecord, refTo } from "@x/descripex/toolkit";
import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import { fitsClass } from "./classes.js";
import { followRef } from "./pointer.js";

/** Stands, by identity, where nothing says what type a value has. */
export const UNTYPED: JsonObject = {};

interface Document {
  readonly root: JsonSchema;
  readonly ajv: Ajv2020;
  readonly nodes: Map<string, SchemaNode>;
}

/** A place in a schema. Its validator is compiled once, when a value first reaches it. */
export class SchemaNode {
  readonly schema: JsonSchema;
  readonly keywords: JsonObject;
  readonly #document: Document;
  readonly #ref: string;
  #validate: ValidateFunction | undefined;

  private constructor(document: Document, ref: string) {
    const schema = followRef(document.root, ref);
    if (schema === undefined) throw new Error(`the $ref "${ref}" points outside the schema`);
    this.schema = schema;
    this.keywords = typeof schema === "object" ? schema : {};
    this.#document = document;
    this.#ref = ref;
  }

  /** The root of a schema. Each has an ajv of its own, so that two `$id`s cannot clash. */
  static of(root: JsonSchema): SchemaNode {
    const ajv = new Ajv2020({
      strict: false,
      meta: false,
      validateSchema: false,
      validateFormats: false,
      ownProperties: true,
      // ajv reads the inner `code` only when it writes a validator out as source.
      code: { regExp: Object.assign((text: string) => compilePattern(text), { code: "" }) },
      keywords: [{ keyword: CLASS_KEYWORD, validate: fitsClass, errors: false }],
    });
    return new SchemaNode({ root, ajv: ajv.addSchema(root, "root"), nodes: new Map() }, "#");
  }

  accepts(value: Json): boolean {
    if (typeof this.schema === "boolean") return this.schema;
    this.#validate ??= this.#document.ajv.getSchema(`root${this.#ref}`) as ValidateFunction;
    return this.#validate(value);
  }

  /** Why the last value was not accepted, in ajv's words. */
  get complaint(): ErrorObject | undefined {
    return this.#validate?.errors?.at(-1);
  }

  /** The schemas that apply together with this one: its `$ref` and `allOf`. */
  get parts(): SchemaNode[] {
    const { $ref } = this.keywords;
    return [...(typeof $ref === "string" ? [this.#at($ref)] : []), ...this.#list("allOf")];
  }

  /** The members of a union. */
  get branches(): SchemaNode[] {
    return [...this.#list("anyOf"), ...this.#list("oneOf")];
  }

  /** The names under `properties`. */
  get names(): string[] {
    return isRecord(this.keywords.properties) ? Object.keys(this.keywords.properties) : [];
  }

  /** The schema of an array's item or an object's key, where this node has one. */
  member(key: string | number): SchemaNode | undefined {
    if (typeof key === "number") return this.#child("prefixItems", key) ?? this.#child("items");
    const patterns = Object.keys(this.keywords.patternProperties ?? {});
    const pattern = patterns.find((each) => compilePattern(each).test(key));
    return (
      this.#child("properties", key) ??
      (pattern === undefined
        ? this.#child("additionalProperties")
        : this.#child("patternProperties", pattern))
    );
  }

  #list(keyword: string): SchemaNode[] {
    const list = this.keywords[keyword];
    return Array.isArray(list) ? list.flatMap((_, i) => this.#child(keyword, i) ?? []) : [];
  }

  #child(keyword: string, key?: string | number): SchemaNode | undefined {
    const holder = this.keywords[keyword];
    if (holder === undefined) return undefined;
    if (key === undefined) return this.#at(`${this.#ref}/${keyword}`);
    if (!Object.hasOwn(holder as object, key)) return undefined;
    return this.#at(refTo(`${this.#ref}/${keyword}`, key));
  }

  #at(ref: string): SchemaNode {
    const node = this.#document.nodes.get(ref) ?? new SchemaNode(this.#document, ref);
    this.#document.nodes.set(ref, node);
    return node;
  }
}

/** The items of an array or the entries of an object; none for any other value. */
export function membersOf(value: Json): [key: string | number, member: Json][] {
  if (Array.isArray(value)) return [...value.entries()];
  return isRecord(value) ? Object.entries(value as JsonObject) : [];
}
