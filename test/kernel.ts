import { readFileSync } from 'node:fs';
import { installKernel } from '../core/json/kernel';

/** The scanner's kernel, from the last build. */
export const readKernel = () => readFileSync(new URL('../dist/assets/kernel.wasm', import.meta.url));

let compiled;

export function withKernel(run) {
  installKernel((compiled ??= new WebAssembly.Module(readKernel())));
  try {
    return run();
  } finally {
    installKernel(undefined);
  }
}
