// AssemblyScript, which the build compiles to WebAssembly for its vector instructions.
export { findEnds } from './find-ends.wasm';
export { markWindow, readRows } from './read-rows.wasm';
