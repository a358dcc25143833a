import type { Hints, ManifestFunction, ManifestModule } from "@x/descripex";
import type { Fault } from "../fault.js";
import type { CodeFunction } from "../source/signature.js";
import type { Site } from "../source/sites.js";
import type ts from "../typescript.cjs";

/** A function in a module: what was declared, beside what the compiler sees. */
export interface Member {
  readonly entry: ManifestFunction;
  /** The call that made it, unless it has no declaration or comes from another package. */
  readonly site: Site | undefined;
  /** What `api` was told: for a twin, of the original. */
  readonly declared: Hints | undefined;
  /** A twin of one of this package's functions. Its `code` is that of the original. */
  readonly isTwin: boolean;
  readonly code: CodeFunction | undefined;
  /** The module lists what `site` returns, rather than the function that was passed in. */
  readonly isListedByResult: boolean;
}

export interface InspectedModule {
  readonly site: Site;
  readonly entry: ManifestModule;
  readonly members: readonly Member[];
}

export interface Inspection {
  readonly modules: readonly InspectedModule[];
  /** The files that were run. */
  readonly sources: readonly ts.SourceFile[];
  readonly faults: readonly Fault[];
  readonly notes: readonly string[];
}

/** Records a fault at a path into a call's arguments. */
export type Report = (site: Site, path: readonly string[], message: string) => void;
