// The build writes this module: see take-sha3.js.
declare module "#sha3" {
  /** hash-wasm's SHA-3 WebAssembly module, in base64. */
  export const SHA3_BINARY: string;
}
