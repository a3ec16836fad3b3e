import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import ts from 'typescript';

describe('prompting a collection', () => {
  it('goes on under a cap that refuses its buffer', function () {
    if (process.platform !== 'linux') this.skip();
    const source = readFileSync(new URL('../../core/prompt-collection.ts', import.meta.url), 'utf8');
    const program = `${ts.transpile(source.replace('export ', ''), { target: ts.ScriptTarget.ESNext })}
      try { new ArrayBuffer(PROMPT_BYTES); } catch (error) { console.log(error.name); }
      globalThis.setTimeout = (run) => run();
      promptCollection(1e8);
      console.log('went on');`;
    const capped = ['-c', 'ulimit -d 400000 && exec "$0" -', process.execPath];
    expect(spawnSync('sh', capped, { input: program, encoding: 'utf8' }).stdout).to.equal(
      'RangeError\nwent on\n',
    );
  });
});
