import fc from "fast-check";
import { expect, test } from "vitest";
import { MessageReader } from "./message-reader.js";

const PING = { jsonrpc: "2.0", id: 9, method: "ping" };

function read(input, chunkSize = 65_536) {
  const [reader, bytes, readings] = [new MessageReader(), Buffer.from(input), []];
  for (let start = 0; start < bytes.length; start += chunkSize) {
    readings.push(...reader.read(bytes.subarray(start, start + chunkSize)));
  }
  return [...readings, ...reader.endLine()];
}

// The codes are those of JSON-RPC 2.0, section 5.1.
test.for([
  ["hello", -32700, undefined],
  ['{"jsonrpc":"2.0","id":1,"method":"ping","params":{"a":"cut', -32700, undefined],
  ['{"jsonrpc":"2.0","method":"ping","params":{"a":NaN},"id":1}', -32700, 1],
  ['{"jsonrpc":"2.0","id":"a","method":"ping","params":{"a":"Zo\xeb"}}', -32700, "a"],
  ['{"jsonrpc":"1.0","id":0,"method":"ping"}', -32600, 0],
  ['{"jsonrpc":"2.0","id":1,"method":"ping","params":[]}', -32600, 1],
  ['{"jsonrpc":"2.0","id":1,"method":"ping","more":1}', -32600, 1],
  ['{"jsonrpc":"2.0","id":1}', -32600, 1],
  ['{"jsonrpc":"2.0","id":null,"method":"ping"}', -32600, undefined],
  ['{"jsonrpc":"2.0","id":9007199254740993,"method":"ping"}', -32600, undefined],
  ['[{"jsonrpc":"2.0","id":1,"method":"ping"}]', -32600, undefined],
  ["null", -32600, undefined],
])("%s is refused with %i, and the next line is read", ([line, code, id]) => {
  expect(read(Buffer.from(`${line}\n${JSON.stringify(PING)}\n`, "latin1"))).toEqual([
    { id, needsReply: true, error: { code, message: expect.stringContaining("nothing ran") } },
    { message: PING },
  ]);
});

test.for([
  '{"jsonrpc":"2.0","method":"note","params":1}',
  '{"jsonrpc":"2.0","id":1,"result":1}',
  '{"jsonrpc":"2.0","id":null,"error":{}}',
])("%s is refused without a reply", (line) =>
  expect(read(line)).toMatchObject([{ needsReply: false }]),
);

test("a byte order mark, CRLF and blank lines are no fault", () => {
  expect(read(`\uFEFF${JSON.stringify(PING)}\r\n\r\n \n`)).toEqual([{ message: PING }]);
});

test("10 MiB is taken, and a byte more is not", () => {
  const line = JSON.stringify(PING).padStart(10 * 2 ** 20);
  expect(read(`${line}\n ${line}\n`)).toMatchObject([
    { message: PING },
    { id: 9, error: { code: -32600 } },
  ]);
});

test("a long string neither hides the id nor is cut to make one", () => {
  const long = "x".repeat(11 * 2 ** 20);
  expect(read(JSON.stringify({ method: long, id: 4 }))).toMatchObject([{ id: 4 }]);
  expect(read(JSON.stringify({ id: long, method: "ping" }))).toMatchObject([
    { id: undefined, needsReply: true },
  ]);
});

test("a message, or the id of one that is refused, is read wherever the chunks end", () => {
  const tricky = fc.string({ unit: fc.constantFrom(...'"\\{}[],: \né😀', '"id":1') });
  const value = fc.array(fc.oneof(fc.jsonValue(), tricky, fc.record({ id: tricky })));
  const id = fc.oneof(fc.integer(), tricky);
  const property = fc.property(id, value, fc.integer({ min: 1, max: 20 }), (id, value, size) => {
    const line = JSON.stringify({ method: "ping", params: { value, id: 5 }, jsonrpc: "2.0", id });
    const refused = JSON.stringify({ method: "ping", params: value, id, last: { id: 5 } });
    expect(read(`${line}\n${refused}\n`, size)).toMatchObject([
      { message: JSON.parse(line) },
      { id },
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
