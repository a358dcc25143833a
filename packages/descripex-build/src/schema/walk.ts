import type { Json, JsonSchema, ParamHint } from "@x/descripex";
import type ts from "../typescript.cjs";
import type { Draft } from "./draft.js";

/** Params are input and results are output. A `Buffer`, for one, is JSON only as output. */
export type Side = "input" | "output";

export type Fields = Readonly<Record<string, ParamHint>>;

/** A place whose type JSON cannot carry. */
export class NotJson {
  constructor(
    readonly path: string,
    readonly type: string,
  ) {}
}

/** One pass over a type and all that it holds. */
export interface Walk {
  readonly checker: ts.TypeChecker;
  readonly side: Side;
  /** What the declared schemas that were met refer to. */
  readonly defs: Map<string, Json>;
  /** The schema of a value that stands alone or in an array. */
  value(types: readonly ts.Type[], path: string, fields?: Fields): Draft | NotJson;
  /** The schema of an object's key, where `undefined` means that the key is absent. */
  key(type: ts.Type, path: string, fields?: Fields): Draft | NotJson;
  /** A declared schema, with the mark of each class that its type needs. */
  marked(schema: JsonSchema, type: ts.Type): JsonSchema;
  refuse(type: ts.Type, path: string): NotJson;
  leaveOut(part: NotJson): void;
}
