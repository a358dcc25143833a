// For programs that spread a large file over threads, as `@x/log-files/parts`.
export type { Extent } from "../record.js";
export { type Helpers, readInParts } from "./read-in-parts.js";
export { type Part, type PartAnswer, readPart } from "./read-part.js";
