// Playwright drives only its own patched Firefox. With these locators, the helpers of test/browser drive the real one.
import { eventually } from '../../browser/support/eventually';
import { findInPage } from './find-in-page.js';

const withPatterns = (_, value) =>
  value instanceof RegExp ? { source: value.source, flags: value.flags } : value;

/** The test runner's compiler wraps named functions in a call that a page does not have. */
const inPage = (code) => `((__name) => ${code})((named) => named)`;

/** Where a click would land on the element, once it would. */
function clickPoint(element) {
  if (element.disabled) throw new Error('It is disabled.');
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { left, top, right, height } = element.getBoundingClientRect();
  const point = [(left + Math.min(right, innerWidth)) / 2, top + height / 2];
  if (!element.contains(document.elementFromPoint(...point))) throw new Error('It is hidden or covered.');
  return point;
}

function replaceText(element, text) {
  element.focus();
  if (!element.contains(document.activeElement)) throw new Error('It takes no focus.');
  if (element.select) element.select();
  else getSelection().selectAllChildren(element);
  document.execCommand(text ? 'insertText' : 'delete', false, text);
}

function chooseOption(select, wanted) {
  select.value = [...select.options].find(({ label, value }) => [label, value].includes(wanted)).value;
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Presses keys such as `Control+f` together. */
export async function press({ keyboard }, combination) {
  const keys = combination.split(/\+(?=.)/);
  for (const key of keys) await keyboard.down(key);
  for (const key of keys.toReversed()) await keyboard.up(key);
}

/** The ways to find elements under what `steps` lead to, in the frame that `frameOf` gives. */
export function findersIn(page, frameOf, steps = []) {
  const next = (step) => locatorIn(page, frameOf, [...steps, step]);
  return {
    locator: (css) => next({ css }),
    getByRole: (role, options = {}) => next({ role, ...options }),
    getByText: (text, options = {}) => next({ text, ...options }),
    getByLabel: (label, options = {}) => next({ label, ...options }),
    getByTitle: (title, options = {}) => next({ title, ...options }),
  };
}

function locatorIn(page, frameOf, steps) {
  const described = JSON.stringify(steps, withPatterns);
  const found = `(${findInPage})(${described})`;
  const next = (step) => locatorIn(page, frameOf, [...steps, step]);
  const patiently = (act) =>
    eventually(act).catch((cause) => {
      throw new Error(`${described}: ${cause.message}`);
    });
  const run = (act, on, input) => frameOf().evaluate(inPage(`(${act})(${on}, ${JSON.stringify(input)})`));
  const evaluateAll = (act, input = undefined) => patiently(() => run(act, found, input));
  const only = `((all) => { if (all.length !== 1) throw new Error(all.length + ' found.'); return all[0]; })(${found})`;
  const evaluate = (act, input = undefined) => patiently(() => run(act, only, input));
  const isVisible = () =>
    run((all) => all.some((element) => element.checkVisibility({ visibilityProperty: true })), found);
  // The viewer's frame fills the page, so a point in the one is that point in the other.
  const click = async (options = {}) => page.mouse.click(...(await evaluate(clickPoint)), options);
  async function setChecked(wanted) {
    if ((await evaluate((box) => box.checked)) !== wanted) await click();
  }
  return {
    ...findersIn(page, frameOf, steps),
    filter: next,
    nth: (nth) => next({ nth }),
    first: () => next({ nth: 0 }),
    last: () => next({ nth: -1 }),
    evaluate,
    evaluateAll,
    isVisible,
    click,
    setChecked,
    check: () => setChecked(true),
    count: () => evaluateAll((all) => all.length),
    allTextContents: () => evaluateAll((all) => all.map((element) => element.textContent)),
    allInnerTexts: () => evaluateAll((all) => all.map((element) => element.innerText)),
    textContent: () => evaluate((element) => element.textContent),
    innerText: () => evaluate((element) => element.innerText),
    inputValue: () => evaluate((element) => element.value),
    getAttribute: (name) => evaluate((element, name) => element.getAttribute(name), name),
    fill: (text) => evaluate(replaceText, text),
    selectOption: (option) => evaluate(chooseOption, option.label ?? option),
    async press(keys) {
      await evaluate((element) => element.focus());
      await press(page, keys);
    },
    waitFor: ({ state = 'visible' } = {}) =>
      patiently(async () => {
        if ((await isVisible()) !== (state === 'visible')) throw new Error(`It is not ${state}.`);
      }),
  };
}

/** Gives a tab of puppeteer's the locators. `frameLocator` leads into its viewer's frame. */
export function withLocators(page) {
  const frame = () => page.mainFrame().childFrames().at(-1);
  return Object.assign(
    page,
    findersIn(page, () => page.mainFrame()),
    { frameLocator: () => ({ ...findersIn(page, frame), evaluate: (...call) => frame().evaluate(...call) }) },
  );
}
