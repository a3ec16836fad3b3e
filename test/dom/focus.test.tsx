import './support/dom';
import { act, render, screen } from '@testing-library/preact';
import userEvent from '@testing-library/user-event';
import { expect } from 'chai';
import { FormDialog, NameField } from '../../viewer/ui/form-dialog';
import { MenuButton } from '../../viewer/ui/menu-button';
import { showOverlay } from '../../viewer/ui/overlay';

const user = userEvent.setup({ delay: null });
const focused = () => document.activeElement.getAttribute('aria-label') ?? document.activeElement.textContent;

describe('the focus in a menu', () => {
  let chosen;
  beforeEach(async () => {
    chosen = [];
    const item = (label, more = {}) => ({ label, run: () => chosen.push(label), ...more });
    const entries = [item('One'), item('Off', { disabled: true }), 'separator', item('Two'), item('Three')];
    render(
      <>
        <MenuButton label="Actions" entries={() => entries} />
        <input aria-label="Elsewhere" />
      </>,
    );
    await user.click(screen.getByRole('button', { name: 'Actions' }));
  });

  for (const [keys, label] of [
    ['{ArrowDown}', 'Two'],
    ['{ArrowUp}', 'Three'],
    ['{End}{ArrowDown}', 'One'],
    ['{End}{Home}', 'One'],
    ['{Escape}', 'Actions'],
    ['{Tab}', 'Actions'],
  ])
    it(`is on ${label} after ${keys}`, async () => {
      await user.keyboard(keys);
      expect(focused()).to.equal(label);
      expect(Boolean(screen.queryByRole('menu', { hidden: true }))).to.equal(label !== 'Actions');
    });

  it('goes back to the button when an entry is chosen', async () => {
    await user.keyboard('{ArrowDown}{Enter}');
    expect([chosen, focused()]).to.eql([['Two'], 'Actions']);
  });

  it('follows a click outside, which closes the menu', async () => {
    await user.click(screen.getByLabelText('Elsewhere'));
    expect([chosen, focused(), document.querySelector('.menu')]).to.eql([[], 'Elsewhere', null]);
  });
});

describe('a dialog with a form', () => {
  const open = (onSubmit) =>
    act(() => {
      showOverlay((close) => (
        <FormDialog title="Rename" submitLabel="Save" onSubmit={onSubmit} onClose={close}>
          <NameField value="Orders" onInput={() => undefined} />
        </FormDialog>
      ));
    });

  it('opens with its first field in focus and selected', async () => {
    await open(async () => undefined);
    const field = screen.getByLabelText('Name');
    expect(document.activeElement).to.equal(field);
    expect([field.selectionStart, field.selectionEnd]).to.eql([0, 6]);
  });

  for (const destructive of [false, true])
    it(`with no field, takes Enter as ${destructive ? 'no leave to destroy' : 'a yes'}`, async () => {
      let submitted = 0;
      const props = { title: 'Sure?', submitLabel: 'Yes', destructive, onSubmit: async () => submitted++ };
      await act(
        () =>
          void showOverlay((close) => (
            <FormDialog {...props} onClose={close}>
              A question
            </FormDialog>
          )),
      );
      await user.keyboard('{Enter}');
      expect(submitted).to.equal(destructive ? 0 : 1);
    });

  it('stays open with the focus in place when saving fails, and says why', async () => {
    await open(() => Promise.reject(new Error('The disk is full.')));
    await user.keyboard('{Enter}');
    expect((await screen.findByRole('alert')).textContent).to.include('The disk is full.');
    expect(document.activeElement).to.equal(screen.getByLabelText('Name'));
  });

  it('submits once, however often Enter is pressed meanwhile', async () => {
    let submitted = 0;
    await open(() => new Promise(() => submitted++));
    await user.keyboard('{Enter}{Enter}');
    expect(submitted).to.equal(1);
  });

  it('holds the menus that open from it, since all else is inert', async () => {
    await open(async () => undefined);
    showOverlay(() => <p>A menu</p>);
    expect(screen.getByText('A menu').closest('dialog')).to.equal(screen.getByRole('dialog'));
  });
});
