import './support/dom';
import { signal } from '@preact/signals';
import { fireEvent, render, screen } from '@testing-library/preact';
import { expect } from 'chai';
import { createRef } from 'preact';
import { listenForKeys } from '../../viewer/document/state/keys';

describe('which command a key runs', () => {
  let ran, stops;
  beforeEach(() => ([ran, stops] = [[], []]));
  afterEach(() => stops.forEach((stop) => stop()));

  /** As much of a viewer as keys need. Each command notes its viewer's name and its key. */
  function createViewer(name) {
    const command = (key, more = {}) => ({
      title: key,
      keys: [key],
      run: () => ran.push(name + key),
      ...more,
    });
    const commands = [
      command('t'),
      command('Enter'),
      command('Mod+f'),
      command('j', { inTree: true }),
      command('Mod+a', { inView: true }),
      command('G'),
      command(']'),
      command('x', { isAvailable: () => false }),
    ];
    const viewer = {
      element: createRef(),
      view: signal('tree'),
      commandGroups: [{ title: 'All', commands }],
    };
    stops.push(listenForKeys(viewer));
    return viewer;
  }
  const press = (target, key, more = {}) =>
    fireEvent.keyDown(target === 'body' ? document.body : screen.getByLabelText(target), { key, ...more });

  function showOne() {
    const viewer = createViewer('');
    render(
      <>
        <div ref={viewer.element}>
          <div aria-label="rows" tabIndex={0} />
          <input aria-label="search" />
          <button aria-label="button" />
        </div>
        <textarea aria-label="editor" />
        <dialog open>
          <button aria-label="dialog" />
        </dialog>
      </>,
    );
    return viewer;
  }

  const CTRL = { ctrlKey: true };
  for (const [target, key, modifiers, expected] of [
    ['rows', 't', {}, ['t']],
    ['body', 'j', {}, ['j']],
    ['rows', 'x', {}, []],
    ['rows', 't', CTRL, []],
    ['rows', 'f', { metaKey: true }, ['Mod+f']],
    ['rows', 't', { ctrlKey: true, altKey: true, modifierAltGraph: true }, ['t']],
    ['search', 't', {}, []],
    ['search', 'f', CTRL, ['Mod+f']],
    ['editor', 't', {}, []],
    ['button', 'Enter', {}, []],
    ['button', 't', {}, ['t']],
    ['dialog', 'f', CTRL, []],
    ['rows', 'a', CTRL, ['Mod+a']],
    ['search', 'a', CTRL, []],
    // Russian, Greek, Hindi and Arabic go by the key's place.
    ['rows', 'а', { ...CTRL, code: 'KeyF' }, ['Mod+f']],
    ['rows', 'е', { code: 'KeyT' }, ['t']],
    ['rows', 'П', { code: 'KeyG', shiftKey: true }, ['G']],
    ['rows', 'ъ', { code: 'BracketRight' }, [']']],
    ['rows', 'τ', { code: 'KeyT' }, ['t']],
    ['rows', 'ू', { code: 'KeyT' }, ['t']],
    ['rows', 'لأ', { code: 'KeyG', shiftKey: true }, ['G']],
    // Dvorak, AZERTY and German go by the letter.
    ['rows', 'f', { ...CTRL, code: 'KeyY' }, ['Mod+f']],
    ['rows', 'u', { ...CTRL, code: 'KeyF' }, []],
    ['rows', 'q', { ...CTRL, code: 'KeyA' }, []],
    ['rows', 'ü', { code: 'BracketRight' }, []],
  ])
    it(`${[...Object.keys(modifiers), key].join('+')} in ${target}: ${expected[0] ?? 'none'}`, () => {
      showOne();
      const isLeftToBrowser = press(target, key, modifiers);
      expect([ran, isLeftToBrowser]).to.eql([expected, expected.length === 0]);
    });

  it('leaves the tree’s keys alone in another view', () => {
    showOne().view.value = 'raw';
    press('rows', 'j');
    press('rows', 't');
    expect(ran).to.eql(['t']);
  });

  it('goes to the document in focus, else to the newest', () => {
    const [older, newer] = [createViewer('older '), createViewer('newer ')];
    render(
      <>
        <div ref={older.element} aria-label="older" />
        <div ref={newer.element} />
      </>,
    );
    press('older', 't');
    press('body', 't');
    stops.pop()();
    press('body', 't');
    expect(ran).to.eql(['older t', 'newer t', 'older t']);
  });
});
