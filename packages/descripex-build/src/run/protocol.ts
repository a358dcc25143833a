// What passes between the command and the process that runs the package.
import type { Hints, ManifestModule } from "@x/descripex";

/** The global through which instrumented code reaches the {@link Tracer}. */
export const TRACER = "__descripexTracer";

export type SiteKind = "api" | "toResult" | "defineModule";

export interface Tracer {
  /** Stands in for the callee at a site. */
  at(site: number, callee: (...args: unknown[]) => unknown): unknown;
  /** Hands over a default of the code, as the `index`th of that site's. */
  offer(site: number, index: number, read: () => unknown): void;
}

export interface Script {
  readonly format: "module" | "commonjs";
  readonly source: string;
}

export interface SitePlan {
  readonly kind: SiteKind;
  readonly hasRest: boolean;
  readonly defaults: readonly {
    readonly param: number;
    readonly keys: readonly string[];
    readonly isConstant: boolean;
  }[];
}

export interface Plan {
  /** Compiled code, by the path of its source file. */
  readonly scripts: Readonly<Record<string, Script>>;
  readonly entries: readonly string[];
  readonly sites: readonly SitePlan[];
}

/** One run of an `api` call. */
export interface TracedFunction {
  readonly site: number;
  readonly hints: Hints;
  /** Params whose declarations are malformed, and stand in `hints` by name only. */
  readonly malformed: readonly string[];
}

/** Where a function in a module came from. */
export interface Origin {
  /** The call that made it. */
  readonly site: number;
  /** The place in `Trace.functions` of its declaration or, for a twin, of its original's. */
  readonly declaration: number;
  readonly isTwin: boolean;
}

interface TracedModule {
  readonly site: number;
  readonly entry: ManifestModule;
  /** For each of `entry.functions`; `null` for one that this package does not declare. */
  readonly origins: readonly (Origin | null)[];
}

export interface TracedFault {
  readonly site: number;
  /** Into the call's arguments. */
  readonly path: readonly string[];
  readonly message: string;
}

export interface Trace {
  readonly functions: TracedFunction[];
  readonly twins: Origin[];
  readonly modules: TracedModule[];
  readonly faults: TracedFault[];
  /** What an entry threw while it loaded. */
  crash?: { readonly entry: string; readonly message: string; readonly stack: string };
}
