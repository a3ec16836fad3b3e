import { setImmediate as turn } from 'node:timers/promises';
import { expect } from 'chai';
import { readFromPort, writeToPort } from '../../core/port-stream';

function connect() {
  const { port1, port2 } = new MessageChannel();
  return { writer: writeToPort(port1).getWriter(), reader: readFromPort(port2).getReader() };
}

const failureOf = (promise) => promise.then(expect.fail, (error) => error.message);

describe('a stream across a port', () => {
  it('moves whole chunks, copies parts, and fails only after what came before', async () => {
    const { writer, reader } = connect();
    const [whole, shared] = [Uint8Array.of(1, 2), Uint8Array.of(3, 4, 5)];
    await writer.write(whole);
    await writer.write(shared.subarray(1));
    await writer.abort(new Error('Cut.'));
    expect([whole.length, shared.length]).to.eql([0, 3]);
    expect([...(await reader.read()).value, ...(await reader.read()).value]).to.eql([1, 2, 4, 5]);
    expect(await failureOf(reader.read())).to.equal('Cut.');
  });

  it('holds the writer until the reader reads, and tells it when the reader has gone', async () => {
    const { writer, reader } = connect();
    let isWritten = false;
    const writing = writer.write(new Uint8Array(1e7)).then(() => (isWritten = true));
    await turn();
    expect(isWritten).to.equal(false);
    await reader.read();
    await writing;
    writer.write(new Uint8Array(1e7)).catch(() => undefined);
    await reader.cancel();
    expect(await failureOf(writer.closed)).to.equal('The reader has gone.');
  });
});
