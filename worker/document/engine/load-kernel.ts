import { installKernel } from '../../../core/json/kernel';

let loading: Promise<void> | undefined;

/** Never fails: where WebAssembly is switched off, the scanner reads every row itself. */
export function loadKernel(): Promise<void> {
  return (loading ??= compile().then(installKernel).catch(console.warn));
}

async function compile(): Promise<WebAssembly.Module> {
  const url = new URL('../../../core/json/kernel/kernel.wasm.ts', import.meta.url);
  return WebAssembly.compileStreaming(fetch(url));
}
