import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { createEnvironment } from '../../../core/saved/environment';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { drive, expectTexts, expectValue, useWorkbench, variable } from './workbench';

describe('history', () => {
  const fixture = useWorkbench();

  it('lists, filters and reopens sends without sending them again', async () => {
    const { api } = fixture;
    const bench = await fixture.open();
    const order = api.serve('{"ref": 18446744073709551615}');
    await bench.send(`${order}?kind=order`);
    await bench.history.first().waitFor();
    await bench.send(`${api.origin}/nowhere`);
    await expectTexts(bench.history, [/GET \/nowhere 404/, /kind=order 200/]);
    await bench.page.getByRole('searchbox', { name: 'Filter history' }).fill('200 ORDER');
    await expectTexts(bench.history, [/kind=order/]);

    const received = api.received.length;
    await bench.history.first().click();
    await expectValue(bench.url, `${order}?kind=order`);
    await bench.page.getByRole('tree').getByText('18446744073709551615').waitFor();
    await bench.url.fill('{{edited}}');
    await bench.history.first().click();
    await expectValue(bench.url, `${order}?kind=order`);
    expect(api.received).to.have.length(received);
    expect(await accessibilityViolations(bench.page)).to.deep.equal([]);
  });

  it('pairs two entries for comparison, the earlier as the one before', async () => {
    const bench = await fixture.open();
    await bench.send(fixture.api.serve('{"stock":41}'));
    await bench.history.first().waitFor();
    await bench.send(fixture.api.serve('{"stock":40}', {}, 202));
    await bench.history.nth(1).waitFor();
    await bench.act(bench.history.first(), 'Compare with…');
    await bench.history.nth(1).click();
    await expectTexts(bench.page.locator('.history-sides'), [/^Before .* 200 .* After .* 202 /]);
    await expectTexts(bench.page.locator('.change'), [/^changed.*stock.*40$/]);
  });

  it('deletes with undo, clears, and records nothing while it is off', async () => {
    const bench = await fixture.open();
    await bench.send(fixture.api.serve('[1]'));
    await bench.act(bench.history.first(), 'Delete');
    await expectTexts(bench.history, []);
    await bench.button('Undo').click();
    await bench.history.first().waitFor();
    expect((await bench.stored()).history[0].body).to.equal('[1]');

    await bench.button('History actions').click();
    await bench.choose('Keep history');
    await bench.page.getByText('History is off.').waitFor();
    await bench.send(fixture.api.serve('["unrecorded"]'));
    await bench.page.getByRole('tree').getByText('unrecorded').waitFor();
    await bench.button('Turn on').click();
    await bench.page.getByText('History is off.').waitFor({ state: 'detached' });
    await bench.send(fixture.api.serve('[3]'));
    await eventually(async () =>
      expect((await bench.stored()).history.map(({ body }) => body)).to.have.members(['[1]', '[3]']),
    );

    await bench.button('History actions').click();
    await bench.choose('Clear history…');
    await bench.submit('Clear history');
    expect(await bench.stored()).to.deep.include({ history: [], summaries: [] });
  });

  it('keeps the latest 500, and no body over 5 MB', async () => {
    const bench = await fixture.open();
    const history = Array.from({ length: 500 }, (_, at) => ({
      id: `old-${at}`,
      exchange: { startedAt: at, request: createRequest({ url: `${fixture.api.origin}/${at}` }) },
    }));
    await bench.add({ history });
    await bench.send(fixture.api.serve(`"${'x'.repeat(5_000_000)}"`));
    await bench.history.filter({ hasText: '/case/' }).waitFor();
    const stored = await bench.stored();
    expect(stored.summaries).to.have.length(500);
    expect(stored.history.map(({ id }) => id))
      .to.have.length(500)
      .and.include('old-1')
      .and.not.include('old-0');
    expect(stored.history.filter(({ body }) => body)).to.deep.equal([]);
  });

  it('leaves secrets out unless asked, although the server got them', async () => {
    const { api } = fixture;
    const bench = await fixture.open();
    await bench.add({ environments: [createEnvironment('Test', [variable('key', 'k3y/with space', true)])] });
    await bench.page
      .getByRole('combobox', { name: 'Environment' })
      .getByText('Test')
      .waitFor({ state: 'attached' });
    await bench.send(`${api.origin}/echo?key={{key}}`);
    await bench.history.first().waitFor();
    expect(api.received.at(-1).target).to.equal('/echo?key=k3y%2Fwith%20space');
    const { history, summaries, drafts } = await bench.stored();
    expect(JSON.stringify([history, summaries, drafts])).not.to.include('k3y');
    await bench.page.reload();
    await bench.page.getByRole('note').getByText('each secret in it was replaced').waitFor();

    await bench.button('History actions').click();
    await bench.choose('Keep secrets in history');
    await eventually(async () =>
      expect((await bench.stored()).preferences[0].keepSecretsInHistory).to.equal(true),
    );
    await bench.page.reload();
    await bench.button('Send').click();
    await bench.history.nth(1).waitFor();
    expect(JSON.stringify((await bench.stored()).history)).to.include('k3y');
  });

  it('records, saves and hands over what is resent beside a page', async () => {
    const { api, extension } = fixture;
    const url = api.serve('{"page":1}');
    const { viewer } = await extension.view(url);
    const frame = drive(viewer);
    await frame.button('Resend with edits').click();
    await frame.send(`${url}?again`);
    await frame.button('Request actions').click();
    await frame.choose('Save to collection…');
    await frame.submit('Save', 'From the page');
    await frame.button('Request actions').click();
    const [page] = await Promise.all([
      extension.context.waitForEvent('page'),
      frame.choose('Open in workbench'),
    ]);

    const bench = drive(page);
    await expectValue(bench.url, `${url}?again`);
    await expectTexts(bench.history, [/\?again 200/]);
    const { history, outline } = await bench.stored();
    expect(history[0].body).to.equal('{"page":1}');
    expect(outline[0][0].items[0].name).to.equal('From the page');
  });
});
