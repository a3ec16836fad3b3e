import { expect } from 'chai';
import { useWorkbench } from '../workbench/workbench';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { editorIn } from './request-editor';

describe('resending the request of a page', () => {
  const workbench = useWorkbench();
  let extension, api, page, editor;
  beforeEach(async () => {
    ({ extension, api } = workbench);
    page = await extension.context.newPage();
    editor = editorIn(page.frameLocator('iframe'));
  });
  afterEach(() => extension.context.clearCookies());

  const inTree = (text) => editor.shows(text, editor.root.getByRole('tree'));
  const openPanel = async () => {
    await editor.click('Resend with edits');
    await editor.url.waitFor();
  };
  async function postForm(quantity) {
    await page.goto(`${api.origin}/form`);
    await page.getByLabel('Quantity').fill(quantity);
    await page.getByRole('button').click();
    await inTree(`quantity=${quantity}`);
  }
  const bodyText = () => editor.role('textbox', 'Body').evaluate(({ value }) => value);

  it('shows the status, and the headers as the server sent them', async () => {
    const headers = { 'content-type': 'application/problem+json', 'set-cookie': ['a=1', 'b=2; HttpOnly'] };
    const { pathname } = new URL(api.serve('{"msg":"later"}', headers, 503));
    await page.goto(`${api.origin}/redirect/302?to=${pathname}`);
    await editor.status(/^503 · 15 B · [\d.]+ m?s$/);
    await editor.chip.click();
    await editor.shows('1 redirect', editor.details);
    const values = await editor.role('region', 'Response headers').getByRole('definition').allTextContents();
    expect(values).to.include.members(['application/problem+json', 'a=1', 'b=2; HttpOnly']);
    expect(values.join()).not.to.match(/nosniff|text\/plain/);
  });

  it('opens the panel from the keyboard, without typing that key into the URL', async () => {
    await page.goto(`${api.origin}/echo`);
    await inTree('GET');
    await editor.root.getByRole('tree').press('R');
    await eventually(async () => expect(await editor.url.inputValue()).to.equal(`${api.origin}/echo`));
  });

  it('has one element for each public name, also when names match as substrings', async () => {
    await page.goto(`${api.origin}/echo`);
    await openPanel();
    await editor.send({ method: 'POST', body: '{"n":1}' });
    await inTree('POST');
    for (const [role, name] of [
      ['tree'],
      ['status'],
      ['searchbox', 'Search'],
      ['textbox', 'Query'],
      ['button', 'Copy path'],
      ['button', 'Copy value'],
      ['button', 'Resend with edits'],
      ['combobox', 'Method'],
      ['textbox', 'URL'],
      ['tab', 'Body'],
      ['textbox', 'Body'],
    ])
      expect(await editor.root.getByRole(role, { name }).count(), `${role} ${name}`).to.equal(1);
  });

  it('sends an edit with the cookies, shows the response, and keeps the original a click away', async () => {
    await extension.context.addCookies([{ name: 'sid', value: 'real', url: api.origin, httpOnly: true }]);
    await page.goto(`${api.origin}/echo?sig=a%2Bb%3D&n=first`);
    await openPanel();
    await editor.role('textbox', 'Parameter 2 value').fill('second');
    await page.keyboard.press('Control+Enter');
    await inTree('n=second');
    expect(api.received.at(-1).target).to.equal('/echo?sig=a%2Bb%3D&n=second');
    expect(api.received.at(-1).headers.cookie).to.equal('sid=real');
    expect(await page.content()).not.to.contain('second');
    expect(await accessibilityViolations(page, page.frames()[1])).to.eql([]);

    const count = api.received.length;
    await editor.click('Show original');
    await inTree('n=first');
    await editor.click('Show latest');
    await inTree('n=second');
    expect(api.received).to.have.length(count);
  });

  it('keeps the search across a resend, and the page after a failed one', async () => {
    await page.goto(`${api.origin}/echo?n=first`);
    await editor.role('searchbox', 'Search').fill('method');
    await openPanel();
    await editor.send({ url: `${api.origin}/echo?n=second` });
    await inTree('n=second');
    expect(await editor.role('searchbox', 'Search').inputValue()).to.equal('method');
    await editor.send({ url: api.route(({ response }) => void response.destroy()) });
    await editor.alerts('The response shown is an earlier one');
    await inTree('n=second');
  });

  it('shows rows while the response still arrives, and keeps them when it is cancelled', async () => {
    await page.goto(api.serve('{}'));
    await openPanel();
    const url = api.route(
      ({ response }) =>
        void response.writeHead(200, { 'content-type': 'application/json' }).write('{"early":[1,'),
    );
    await editor.send({ url });
    await inTree('early');
    expect(await editor.root.getByRole('tree').getAttribute('aria-busy')).to.equal('true');
    await editor.click('Cancel');
    await editor.alerts('cancelled');
    await inTree('early');
  });

  it('repeats a form POST as the browser sent it, after the service worker has stopped', async () => {
    await postForm('3');
    const original = api.received.at(-1);
    await editor.status(/ m?s$/);
    await extension.stopServiceWorker(page);
    await openPanel();
    expect(await editor.role('combobox', 'Method').inputValue()).to.equal('POST');
    await editor.notes('this body was rebuilt');
    const resent = await editor.deliver(api);
    const comparable = ({ method, target, body, headers }) => ({
      method,
      target,
      body,
      ...headers,
      pragma: '',
      connection: '',
      'cache-control': '',
    });
    expect(comparable(resent)).to.eql(comparable(original));
    expect(resent.headers).to.include({ origin: api.origin, 'sec-fetch-site': 'same-origin' });
  });

  it('keeps apart two posts to one URL when going back and forward', async () => {
    await postForm('4');
    await postForm('5');
    await page.evaluate(() => history.go(-2));
    await inTree('quantity=4');
    await openPanel();
    expect(await bodyText()).to.contain('quantity=4');
    await page.evaluate(() => history.go(2));
    await inTree('quantity=5');
    await openPanel();
    expect(await bodyText()).to.contain('quantity=5');
  });

  it('knows the status and type of a page that came from the cache', async () => {
    const url = api.route(({ request, response }) => {
      const isFresh = request.headers['if-none-match'] === '"1"';
      if (isFresh) response.writeHead(304, { etag: '"1"' }).end();
      else
        response
          .writeHead(200, { 'content-type': 'application/vnd.shop+json', etag: '"1"' })
          .end('{"kept":1}');
    });
    await page.goto(url);
    await inTree('kept');
    await page.reload();
    expect(api.received.at(-1).headers['if-none-match']).to.equal('"1"');
    await editor.status(/^200/);
    await editor.chip.click();
    await editor.shows('application/vnd.shop+json', editor.details);
    await openPanel();
    expect((await editor.deliver(api)).headers).not.to.have.property('if-none-match');
  });

  it('brings edits back after a reload, until they are reset', async () => {
    const url = api.serve('{"a":1}');
    await page.goto(url);
    await openPanel();
    await editor.fill({ method: 'PUT', body: '{"draft":true}' });
    // Calls are answered in order, so this one follows the draft's last write.
    await editor.deliver(api);
    await page.reload();
    await openPanel();
    await editor.notes('your earlier edits');
    expect(await bodyText()).to.equal('{"draft":true}');
    await editor.click('Reset');
    expect(await editor.role('combobox', 'Method').inputValue()).to.equal('GET');
  });

  it('hands the request to the workbench when the viewer shares a sandboxed page', async () => {
    const url = api.serve('[1]', {
      'content-security-policy': "sandbox; default-src 'none'",
      'set-cookie': 'sid=hidden; HttpOnly',
    });
    await page.goto(url);
    const inPage = editorIn(page);
    await inPage.chip.click();
    await inPage.shows('content-security-policy', inPage.details);
    expect(await inPage.details.textContent()).not.to.contain('hidden');
    const [opened] = await Promise.all([
      extension.context.waitForEvent('page'),
      inPage.click('Resend with edits'),
    ]);
    await eventually(async () => expect(await editorIn(opened).url.inputValue()).to.equal(url));
  });

  it('keeps few records of a tab, and none once it has closed', async () => {
    const observer = await extension.open('manifest.json');
    const urls = async () => {
      const stored = await observer.evaluate(() => chrome.storage.session.get(null));
      const records = Object.entries(stored).flatMap(([key, value]) =>
        key.startsWith('navigations:') ? value : [],
      );
      return records.map(({ url }) => new URL(url).search);
    };
    for (const visit of [1, 2, 3, 4]) await page.goto(`${api.origin}/form?${visit}`);
    await eventually(async () => expect(await urls()).to.eql(['?4', '?3']));
    await page.close();
    await eventually(async () => expect(await urls()).to.eql([]));
  });
});
