import { startDemoApi } from '../../../fixtures/demo-api';
import { launchExtension, skipWithoutFirefox } from './firefox';

/** For a hook: a Firefox whose own window can be driven, and a demo API. */
export function launchWithWindowAccess(hook) {
  skipWithoutFirefox(hook);
  return Promise.all([launchExtension({ flags: ['--remote-allow-system-access'] }), startDemoApi()]);
}

/** Gives a way to run a function in the window of a Firefox that was launched so. */
export async function browserWindowOf({ connection }) {
  const { result: tree } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const [{ context }] = tree.contexts;
  return async (functionDeclaration, text = '') => {
    const { result } = await connection.send('script.callFunction', {
      functionDeclaration,
      arguments: [{ type: 'string', value: text }],
      target: { context },
      awaitPromise: true,
    });
    if (result.exceptionDetails) throw new Error(result.exceptionDetails.text);
    return result.result.value;
  };
}
