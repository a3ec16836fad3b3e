import './support/dom';
import { act, fireEvent, render, screen } from '@testing-library/preact';
import { expect } from 'chai';
import { useState } from 'preact/hooks';
import { openMenu } from '../../viewer/ui/menu';
import { useEscape } from '../../viewer/ui/use-escape';
import { useShortcut } from '../../viewer/ui/use-shortcut';

const press = (key, more = {}) => fireEvent.keyDown(document.activeElement, { key, ...more });
const names = (role) =>
  screen.queryAllByRole(role, { hidden: true }).map((one) => one.getAttribute('aria-label'));

describe('Escape', () => {
  const Panel = ({ name, close }) => <section ref={useEscape(close)} aria-label={name} tabIndex={0} />;
  function Panels() {
    const [open, setOpen] = useState(['first', 'second', 'third']);
    return open.map((name) => (
      <Panel key={name} name={name} close={() => setOpen(open.filter((other) => other !== name))} />
    ));
  }

  it('closes the panel in focus, or else the newest, one at a time', () => {
    render(<Panels />);
    screen.getByLabelText('first').focus();
    press('Escape');
    expect(names('region')).to.eql(['second', 'third']);
    press('Escape');
    expect(names('region')).to.eql(['second']);
  });

  it('leaves the panels under a dialog open', () => {
    render([<Panels />, <dialog open />]);
    press('Escape');
    expect(names('region')).to.have.length(3);
  });
});

describe('a key of the whole page', () => {
  it('goes to a fallback only if nothing else takes it, on any layout', () => {
    const ran = [];
    const Taker = ({ name }) => void useShortcut('Mod+s', () => ran.push(name), name === 'response');
    const save = () => press('ы', { code: 'KeyS', ctrlKey: true });
    const { rerender } = render([<Taker name="response" />, <Taker name="request" />]);
    save();
    rerender([<Taker name="response" />]);
    save();
    expect(ran).to.eql(['request', 'response']);
  });
});

describe('a submenu', () => {
  it('opens and closes by the arrow keys, and closes all levels when an entry runs', () => {
    const ran = [];
    const item = (label) => ({ label, run: () => ran.push(label) });
    act(() =>
      openMenu('Node', [item('a'), { label: 'More', entries: [item('b'), item('c')] }], { x: 0, y: 0 }),
    );
    for (const key of ['ArrowDown', 'ArrowRight', 'ArrowLeft']) press(key);
    expect([names('menu'), document.activeElement.textContent]).to.eql([['Node'], 'More']);
    for (const key of ['ArrowRight', 'ArrowDown']) press(key);
    expect(names('menu')).to.eql(['Node', 'More']);
    fireEvent.click(document.activeElement);
    expect([names('menu'), ran]).to.eql([[], ['c']]);
  });
});
