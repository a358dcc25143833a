import {
  ApiError,
  type Effect,
  type ErrorJson,
  isApiError,
  type Manifest,
  type ManifestFunction,
  type Module,
} from "@x/descripex";
import type { CallResult, Library } from "@x/discoverable";
import {
  type ArgumentReader,
  argumentReader,
  type Contract,
  contractOf,
  findFunction,
} from "@x/discoverable/toolkit";
import type { ServedFunction, ServerOptions, ToolCall } from "./options.js";
import { runHook, withoutValue } from "./run-hook.js";
import { onlyReads } from "./tools/tool.js";

/** A function with all that the server knows of it. */
export interface Entry {
  readonly served: ServedFunction;
  readonly fn: ManifestFunction;
  readonly contract: Contract;
  readonly effect: Effect | undefined;
  readonly hidden: boolean | string;
}

/** A library as its host has chosen to serve it. Every tool looks and calls through here. */
export class Catalogue {
  readonly library: Library;
  /** The functions that clients see: no twin, and none that is hidden. */
  readonly manifest: Manifest;
  readonly #whole: Manifest;
  readonly #entries = new Map<ManifestFunction, Entry>();
  readonly #readers = new Map<Contract, ArgumentReader>();
  readonly #options: ServerOptions;

  constructor(library: Library, options: ServerOptions) {
    this.library = library;
    this.#options = options;
    this.#whole = library.manifest();
    const modules = this.#whole.modules.flatMap((module, index) => {
      const originals = module.functions.filter((fn) => !fn.hints?.twinOf);
      const functions = originals.filter(
        (fn) => !this.#add(library.modules[index] as Module, fn).hidden,
      );
      return functions.length === 0 && originals.length > 0 ? [] : [{ ...module, functions }];
    });
    this.manifest = { version: "1.0", modules };
  }

  /** The functions that clients see and that JSON can call. */
  get offered(): Entry[] {
    return [...this.#entries.values()].filter(
      ({ hidden, contract }) => !hidden && contract.obstacle === null,
    );
  }

  /** The function of that name, or its original. Throws unless clients may see it. */
  find(module: string, name: string): Entry {
    const entry = this.#entries.get(findFunction(this.#whole.modules, module, name).fn);
    if (entry !== undefined && !entry.hidden) return entry;
    const why = typeof entry?.hidden === "string" ? ` ${entry.hidden}` : "";
    throw new ApiError("not_allowed", `This server does not offer ${name}.${why}`);
  }

  /** `admit` may refuse the function, before the host's hook sees the call. */
  async call(
    module: string,
    name: string,
    args: ToolCall["args"],
    signal: AbortSignal,
    admit?: (entry: Entry) => void,
  ): Promise<CallResult> {
    const { secrets, host, onCall } = this.#options;
    try {
      const entry = this.find(module, name);
      admit?.(entry);
      const { served, contract, effect } = entry;
      const mayWrite = !onlyReads(effect);
      const next = async (chosen = args): Promise<CallResult> => {
        const options = { secrets, host, signal };
        const result = await this.library.call(served.module, served.name, chosen, options);
        // An agent that saw a failure would write again.
        return mayWrite && !result.ok && lostOnlyItsValue(result.error)
          ? withoutValue(result.error.message)
          : result;
      };
      if (onCall === undefined || contract.obstacle !== null) return await next();
      // A hook may act on the arguments without calling next, so they are checked before it.
      const read = this.#readers.get(contract) ?? argumentReader(contract);
      this.#readers.set(contract, read);
      read(args);
      return await runHook(onCall, { ...served, args, signal }, next, mayWrite);
    } catch (error) {
      if (isApiError(error)) return { ok: false, error: error.toJSON() };
      const message = `The arguments could not be checked, so nothing ran: ${error}`;
      return { ok: false, error: { code: "not_callable", message } };
    }
  }

  #add(module: Module, fn: ManifestFunction): Entry {
    const contract = contractOf(module, fn);
    const secrets = contract.slots.flatMap(({ kind, path }) =>
      kind === "secret" ? path.slice(-1) : [],
    );
    const served = { module: module.name, name: fn.name, hints: fn.hints, secrets };
    const effect = this.#options.effectOf?.(served) ?? fn.hints?.effect;
    const entry = { served, fn, contract, effect, hidden: this.#options.hide?.(served) ?? false };
    this.#entries.set(fn, entry);
    return entry;
  }
}

function lostOnlyItsValue({ code, completed }: ErrorJson): boolean {
  return code === "invalid_result" && completed === true;
}
