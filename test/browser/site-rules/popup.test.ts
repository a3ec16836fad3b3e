import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { callFrom, createStage } from './stage';

describe('site rules in the toolbar popup', () => {
  let stage;
  beforeEach(async () => (stage = await createStage('popup.html')));
  afterEach(() => stage.cleanUp());

  it('switches a profile, records the active tab and shows its calls', async () => {
    const popup = stage.control;
    await stage.useRules({ kind: 'block', pattern: '/blocked' });
    const app = await stage.openApp();
    // Loaded again behind the app, it finds the app's tab active, as the real popup does.
    await app.bringToFront();
    await popup.reload();
    const press = (role, name) => popup.getByRole(role, { name }).dispatchEvent('click');

    await press('switch', 'Local');
    await popup.getByRole('switch', { name: 'Local', checked: false }).waitFor();
    await press('button', 'Record this tab');
    await eventually(async () => expect(await stage.badgeOf(app)).to.equal('REC'));
    await callFrom(app, 'viaFetch', '/blocked');
    const [workbench] = await Promise.all([
      stage.context.waitForEvent('page'),
      press('button', 'Show calls'),
    ]);
    expect(await workbench.getByRole('option', { name: '/blocked' }).textContent()).to.match(/^404GET/);
  });
});
