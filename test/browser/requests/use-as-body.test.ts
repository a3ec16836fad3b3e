import { expect } from 'chai';
import { ask, SANDBOX } from '../query/ask';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';

const RESOURCE = '{"order":{"id":9007199254740993,"price":3.10,"note":"{{token}}"}}';
const ORDER = '{\n  "id": 9007199254740993,\n  "price": 3.10,\n  "note": "{{token}}"\n}';

/** A resource that notes what is sent to it. */
async function serveResource(headers = {}) {
  const received = [];
  const url = (await sharedExtension()).api.route(({ request, response }) => {
    if (request.method !== 'GET')
      received.push([request.method, request.headers['content-type'], String(request.body)]);
    response.writeHead(200, { 'content-type': 'application/json', ...headers }).end(RESOURCE);
  });
  const receives = (...bodies) =>
    eventually(() => expect(received).to.eql(bodies.map((body) => ['PUT', 'application/json', body])));
  return { url, receives };
}

async function useAsBody(within, text) {
  await within.getByRole('treeitem').getByText(text).click({ button: 'right' });
  await within.getByRole('menuitem', { name: 'Use as request body' }).click();
}

async function sendOnceBodyHas(within, text) {
  await within.getByRole('textbox', { name: 'Body' }).filter({ hasText: text }).waitFor();
  await within.getByRole('button', { name: 'Send', exact: true }).click();
}

describe('using a node as a request body', () => {
  it('puts it back to the page’s URL with every digit, after an edit', async () => {
    const { url, receives } = await serveResource();
    const { page, viewer } = await ask(url);
    await useAsBody(viewer, '"order"');
    await viewer.getByRole('textbox', { name: 'Body' }).getByText('3.10').click();
    await page.keyboard.press('End');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('5');
    await sendOnceBodyHas(viewer, '3.105');
    await receives(ORDER.replace('3.10', '3.105'));
  });

  it('goes from a sandboxed page to the workbench, and there from a response to its editor', async () => {
    const { url, receives } = await serveResource(SANDBOX);
    const { page, viewer } = await ask(url, SANDBOX);
    const [workbench] = await Promise.all([
      page.context().waitForEvent('page'),
      useAsBody(viewer, '"order"'),
    ]);
    await sendOnceBodyHas(workbench, '9007199254740993');
    await receives(ORDER);
    await workbench.getByRole('tab', { name: /^Headers/ }).click();
    await useAsBody(workbench, '"price"');
    await sendOnceBodyHas(workbench, /^3\.10$/);
    await receives(ORDER, '3.10');
  });
});
