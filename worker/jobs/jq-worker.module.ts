import { loadJq } from 'jq-wasm';
import type { JqJob, JqOutput } from '../../core/query/jq-output';

const loading = loadJq();
const decoder = new TextDecoder();

onmessage = ({ data }: MessageEvent<JqJob>) => {
  loading
    // The space keeps a filter that starts with a minus from being read as an option.
    .then((jq): JqOutput => jq.raw(decoder.decode(data.input), ` ${data.filter}`, ['-c']))
    .then((output) => postMessage(output), reportError);
};
