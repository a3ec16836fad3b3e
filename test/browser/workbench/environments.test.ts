import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { createCollection, createFolder, createSavedRequest } from '../../../core/saved/collection';
import { createEnvironment } from '../../../core/saved/environment';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { capture, check, expectTexts, useWorkbench, variable } from './workbench';

describe('environments', () => {
  const fixture = useWorkbench();

  it('stop a send by naming an unknown variable, and fill it once it is typed', async () => {
    const { api } = fixture;
    const bench = await fixture.open('#environments');
    const received = api.received.length;
    await bench.send(`${api.origin}/echo/{{token}}`);
    await bench.alert('{{token}} has no value').waitFor();
    expect(api.received).to.have.length(received);

    await bench.button('New environment').click();
    await bench.submit('Create', 'Staging');
    await bench.field('Variable 1 name').pressSequentially('token');
    await bench.field('Variable 1 value').pressSequentially('abc123');
    await bench.page.getByRole('checkbox', { name: 'Variable 1 is secret' }).check();
    await bench.page.locator('[aria-label="Variable 1 value"][type=password]').waitFor();
    await eventually(async () =>
      expect((await bench.stored()).environments[0].variables).to.deep.equal([
        variable('token', 'abc123', true),
      ]),
    );
    expect(await accessibilityViolations(bench.page)).to.deep.equal([]);

    await bench.openTabs.first().click();
    await bench.button('Send').click();
    await eventually(() => expect(api.received.at(-1)?.target).to.equal('/echo/abc123'));
  });

  it("never send one environment's captured value in another", async () => {
    const { api } = fixture;
    const bench = await fixture.open('#environments');
    await bench.add({ environments: [createEnvironment('Staging'), createEnvironment('Production')] });
    await bench.page.getByRole('option', { name: /Staging Active/ }).waitFor();
    await bench.tab('Checks').click();
    await bench.field('Capture 1 variable').fill('session');
    await bench.field('Capture 1 path').fill('$.session');
    await bench.send(api.serve('{"session":"s-1"}'));
    await bench.page.getByRole('region', { name: 'Captured values' }).getByText('s-1').waitFor();

    await bench.page.getByRole('combobox', { name: 'Environment' }).selectOption('Production');
    await bench.page.getByRole('option', { name: /Production Active/ }).waitFor();
    await bench.send(`${api.origin}/echo/{{session}}`);
    await bench.alert('{{session}} has no value').waitFor();
  });

  it('take a captured secret out of the history entry that it came from', async () => {
    const bench = await fixture.open('#environments');
    await bench.add({ environments: [createEnvironment('Staging', [variable('token', '', true)])] });
    await bench.page.getByRole('option', { name: /Staging Active/ }).waitFor();
    await bench.tab('Checks').click();
    await bench.field('Capture 1 variable').fill('token');
    await bench.field('Capture 1 path').fill('$.token');
    await bench.send(fixture.api.serve('{"token":"fresh-token"}'));
    await eventually(async () =>
      expect((await bench.stored()).history[0]?.body).to.equal('{"token":"{{token}}"}'),
    );
  });
});

describe('a run', () => {
  const fixture = useWorkbench();
  const step = (name, url, more = {}, request = {}) =>
    createSavedRequest(name, createRequest({ url, ...request }), more);

  async function prepare(items, variables = []) {
    const bench = await fixture.open('#collections');
    await bench.add({ collections: [createCollection('Flow', items, variables)] });
    await bench.act(bench.entries.first(), 'Run…');
    const report = bench.page.getByRole('list', { name: 'Report' }).getByRole('listitem');
    return { ...bench, report, summary: bench.page.getByRole('status') };
  }

  it('sends in order, passes captured values on, and reports expected and actual', async () => {
    const { api } = fixture;
    const login = api.serve('{"token":"t0k3n-9","order":{"id":9223372036854775807}}');
    const captures = [capture('token', '$.token'), capture('id', '$.order.id')];
    const checks = [
      check('status', '', 'is', '2xx'),
      check('json', '$.order.id', 'is', '9223372036854775806'),
    ];
    const bench = await prepare(
      [
        step('Log in', login, { captures, checks }),
        createFolder('Orders', [
          step('Read', `${api.origin}/echo/{{id}}`, {}, { auth: { kind: 'bearer', token: '{{token}}' } }),
        ]),
        step('Unknown', `${api.origin}/echo/{{nothing}}`),
        step('Gone', `${api.origin}/gone`),
      ],
      [variable('token', '', true)],
    );
    const received = api.received.length;
    await bench.button('Start run').click();
    await expectTexts(bench.summary, [/^Finished: 1 passed, 3 failed/]);
    const sent = api.received.slice(received);
    expect(sent.map(({ target }) => target)).to.deep.equal([
      new URL(login).pathname,
      '/echo/9223372036854775807',
      '/gone',
    ]);
    expect(sent[1].headers.authorization).to.equal('Bearer t0k3n-9');
    await expectTexts(bench.report, [
      /^GET Log in .* 200$/,
      'Status expected 2xx actual 200',
      '$.order.id expected 9223372036854775806 actual 9223372036854775807',
      '{{token}} set to ••••••••',
      '{{id}} set to 9223372036854775807',
      /^GET Read .* 200$/,
      /^GET Unknown .* Failed$/,
      /Not sent. {{nothing}} has no value/,
      /^GET Gone .* 404$/,
      'Status expected below 400 actual 404',
    ]);
    expect(await accessibilityViolations(bench.page)).to.deep.equal([]);

    await bench.page.getByRole('checkbox', { name: 'Stop at the first failure' }).check();
    await bench.button('Run again').click();
    await expectTexts(bench.summary, ['Stopped after 1 of 4: 0 passed, 1 failed']);
    await bench.report.first().click();
    await bench.page.getByRole('tree').getByText('9223372036854775807').waitFor();
  });

  it('can be stopped while a server keeps it waiting', async () => {
    const { api } = fixture;
    let state = 'not asked';
    const silent = api.route(({ response }) => {
      state = 'waiting';
      response.on('close', () => (state = 'closed'));
    });
    const bench = await prepare([step('Slow', silent), step('Never', `${api.origin}/echo/never`)]);
    await bench.button('Start run').click();
    await eventually(() => expect(state).to.equal('waiting'));
    await bench.button('Stop').click();
    await expectTexts(bench.summary, [/^Stopped after 0 of 2/]);
    await eventually(() => expect(state).to.equal('closed'));
    expect(api.received.at(-1).target).to.equal(new URL(silent).pathname);
  });
});
