/** Gives a way to run a function in Firefox's own window, which needs --remote-allow-system-access. */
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
