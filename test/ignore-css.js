// Components import their style sheets; in Node those imports load as empty modules.
import { register } from 'node:module';

const hook = `export const load = (url, context, next) =>
  url.endsWith('.css') ? { format: 'module', source: '', shortCircuit: true } : next(url, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
