import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import newman from 'newman';
import { nameOfRequest } from '../../../core/saved/request-name';

/** Connects to the stand-in alone, so that no name is ever looked up. */
function confine(agent, standIn) {
  agent.createConnection = ({ host, port }, done) =>
    `http://${host}:${port}` === standIn?.origin
      ? net.connect(standIn.port, '127.0.0.1')
      : done(new Error('Only the stand-in can be reached.'));
  return agent;
}

/** Resolves with each test and each script's error, in the order that they happened. */
export async function runNewman({ collection, environment, globals, data, workingDir }, standIn) {
  const requestAgents = { http: confine(new http.Agent(), standIn), https: confine(new https.Agent()) };
  const options = { collection, environment, globals, iterationData: data, workingDir, requestAgents };
  const tests = [];
  const { NO_PROXY } = process.env;
  process.env.NO_PROXY = '*';
  try {
    await new Promise((resolve, reject) => {
      let request;
      newman
        .run({ ...options, insecureFileRead: false }, (error) => (error ? reject(error) : resolve(undefined)))
        .on(
          'beforeItem',
          (_, { item }) => (request = item.name || nameOfRequest({ url: String(item.request.url) })),
        )
        .on('assertion', (error, { assertion, skipped }) =>
          tests.push({
            request,
            name: assertion,
            outcome: skipped ? 'skipped' : error ? 'failed' : 'passed',
          }),
        )
        .on('exception', (_, { error }) =>
          tests.push({ request, name: 'Script', outcome: 'error', detail: error?.message }),
        );
    });
  } finally {
    if (NO_PROXY === undefined) delete process.env.NO_PROXY;
    else process.env.NO_PROXY = NO_PROXY;
  }
  return tests;
}
