import giveBundle from 'postman-sandbox/.cache/bootcode.browser.js';
import type {
  FromScriptWorker,
  ScriptAnswer,
  ScriptHost,
  ToScriptWorker,
} from '../../../core/messages/scripts';
import { SCRIPT_LIMITS } from '../../../core/scripts/limits';
import { Sandbox } from './sandbox';

const guest = fetch('sandbox-guest.js').then((response) => response.text());
const bundle = new Promise<string>((resolve) => giveBundle((_, source) => resolve(source)));
const sandbox = new Sandbox(Promise.all([guest, bundle]), SCRIPT_LIMITS);

const post = (message: FromScriptWorker): void => postMessage(message);
const waiting = new Map<number, (answer: ScriptAnswer) => void>();
let lastId = 0;

const page: ScriptHost = {
  report: (entry) => post({ type: 'entry', entry }),
  send: (request) =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      post({ type: 'request', id: lastId, request });
    }),
};

onmessage = ({ data }: MessageEvent<ToScriptWorker>) => {
  if (data.type === 'run') {
    sandbox.run(data.order, page).then((outcome) => post({ type: 'done', outcome }), reportError);
  } else {
    waiting.get(data.id)?.(data.answer);
    waiting.delete(data.id);
  }
};
