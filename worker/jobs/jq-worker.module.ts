import type { JqJob } from '../../core/query/jq/job';
import { JqProcess } from '../../core/query/jq/process';

const starting = WebAssembly.compileStreaming(fetch(new URL('jq-wasm/jq.wasm', import.meta.url))).then(
  (module) => JqProcess.start(module),
);

onmessage = ({ data }: MessageEvent<JqJob>) => {
  starting
    .then((jq) => jq.run(data, (news) => postMessage({ news }, [news.values.buffer])))
    .then((end) => postMessage(end), reportError);
};
