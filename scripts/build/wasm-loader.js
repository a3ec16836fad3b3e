import { readFileSync } from 'node:fs';
import path from 'node:path';

const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory'];

/** Compiles NAME.wasm.ts, which is AssemblyScript, to WebAssembly. */
export default async function wasmLoader() {
  // The compiler takes seconds to load, which a build from the cache is spared.
  const { main } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await main(
    [path.basename(this.resourcePath), '--baseDir', this.context, '--outFile', 'out.wasm', ...FLAGS],
    {
      readFile: (name, folder) => {
        const file = path.resolve(folder, name);
        if (!file.endsWith('.ts')) return null;
        this.addDependency(file);
        return readFileSync(file, 'utf8');
      },
      writeFile: (_, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return Buffer.from(binary);
}
