import { api, defineModule } from "@x/descripex";
import { discoverable } from "../src/index.js";

/** A library of one function, which records the arguments that reach it. */
export function probe(params, declaration = {}, body = () => null) {
  const received = [];
  const described = (each) =>
    Object.fromEntries(
      Object.entries(each).map(([name, param]) => [
        name,
        { description: name, ...param, ...(param.fields && { fields: described(param.fields) }) },
      ]),
    );
  const run = api("Run.", { ...declaration, params: described(params) }, (...args) => {
    received.push(args);
    return body(...args);
  });
  const library = discoverable([defineModule({ name: "Probe", functions: { run } })]);
  return { received, call: (args, options) => library.call("probe", "run", args, options) };
}

/** What a function with one param of this schema receives, or the error in its place. */
export async function arrives(schema, value) {
  const { call, received } = probe({ value: { schema } });
  const result = await call({ value });
  return result.ok ? received[0][0] : result.error;
}
