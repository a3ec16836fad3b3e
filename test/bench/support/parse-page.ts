// Bundled and run in a blank page, so that the scanner and its rivals meet in the browser's own engine.
import jsonBigint from 'json-bigint';
import { ByteBuffer } from '../../../core/json/byte-buffer';
import { Findings } from '../../../core/json/findings';
import { JsonReader } from '../../../core/json/json-reader';
import { installKernel } from '../../../core/json/kernel';

let bytes, text;

/** Each does its preparation, and returns the part that is timed. The parsers get their text already decoded. */
const PARSERS = {
  scanner() {
    const buffer = new ByteBuffer(bytes.length);
    buffer.append(bytes);
    return () => {
      const reader = new JsonReader(buffer);
      reader.read(true);
      if (new Findings(reader).faults().length > 0) throw new Error('The scanner stopped at a fault.');
    };
  },
  'JSON.parse': (isLines) => parseWith(JSON.parse, isLines),
  'json-bigint': (isLines) => parseWith(jsonBigint.parse, isLines),
};

function parseWith(parse, isLines) {
  const texts = isLines ? text.trimEnd().split('\n') : [text];
  return () => texts.map((one) => parse(one));
}

globalThis.parsers = {
  async fetch(url, kernelUrl) {
    installKernel(await WebAssembly.compileStreaming(fetch(kernelUrl)));
    bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
    text = new TextDecoder().decode(bytes);
  },
  time(name, isLines) {
    const run = PARSERS[name](isLines);
    const start = performance.now();
    run();
    return performance.now() - start;
  },
};
