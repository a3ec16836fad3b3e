import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { createEnvironment } from '../../../core/saved/environment';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { expectTexts, expectValue, useWorkbench, variable } from '../workbench/workbench';
import { editorIn } from './request-editor';

describe('the code editor', () => {
  const workbench = useWorkbench();
  let bench, page, editor, body;
  beforeEach(async () => {
    bench = await workbench.open();
    ({ page } = bench);
    editor = editorIn(page);
    body = editor.role('textbox', 'Body');
    await editor.fill({ method: 'POST', url: `${workbench.api.origin}/echo`, bodyType: 'JSON' });
  });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const sent = async () => (await editor.deliver(workbench.api)).body.toString();

  it('sends its text byte for byte, however long, and after edits', async () => {
    const long = Array.from({ length: 3000 }, (_, at) => `line ${at}`).join('\n');
    const mixed = '{\r\n\t"a":  "\u00a0\u200b\u2028😀",\n"b": 1\r      }';
    for (const text of [long, 'short', mixed]) {
      await body.fill(text);
      expect(await sent()).to.equal(text);
    }
    await body.focus();
    await press('Control+Home', 'End', 'Enter', 'x');
    await expectValue(body, mixed.replace('{', '{\r\n  x'));
    await press('Control+a', 'Delete');
    await expectValue(body, '');
    await press('Control+z');
    expect(await sent()).to.equal(mixed.replace('{', '{\r\n  x'));
  });

  it('numbers lines, matches brackets, searches, undoes Format, and lets Tab and Ctrl+Enter through', async () => {
    await body.fill('{"a":[1.10]}');
    await editor.click('Format');
    await expectTexts(page.locator('.cm-gutterElement:visible'), ['1', '2', '3', '4', '5']);
    await body.focus();
    await press('Control+z', 'Control+End');
    await expectValue(body, '{"a":[1.10]}');
    await expectTexts(page.locator('.cm-matchingBracket'), ['{', '}']);
    await press('Control+f');
    await page.keyboard.type('1.1');
    await expectTexts(page.locator('.cm-searchMatch'), ['1.1']);
    expect(await accessibilityViolations(page)).to.eql([]);
    await press('Escape', 'Control+Enter');
    await editor.status('200');
    expect(workbench.api.received.at(-1).body.toString()).to.equal('{"a":[1.10]}');
    await body.press('Tab');
    expect(await page.evaluate(() => document.activeElement.textContent)).to.equal('Format');
  });

  it('indents after a bare variable, and takes a dropped file as it is', async () => {
    await body.pressSequentially('{\n"a": [\n{{id}} ,\n1\n]\n}');
    await expectValue(body, '{\n  "a": [\n    {{id}} ,\n    1\n  ]\n}');
    await press('Control+a');
    const dataTransfer = await page.evaluateHandle(
      `{ const data = new DataTransfer(); data.items.add(new File(['a\\r\\nb\\n'], 'a.txt')); data }`,
    );
    await body.dispatchEvent('drop', { dataTransfer });
    await expectValue(body, 'a\r\nb\n');
  });

  it("loads with a page's body editor, and not before", async () => {
    const { page: tab, viewer } = await workbench.extension.view(`${workbench.api.origin}/echo`);
    const resend = editorIn(viewer);
    await resend.click('Resend with edits');
    await resend.url.waitFor();
    const session = await workbench.extension.context.newCDPSession(tab.frames()[1]);
    const scripts = [];
    session.on(
      'Debugger.scriptParsed',
      ({ url }) => url.endsWith('.js') && scripts.push(new URL(url).pathname),
    );
    await session.send('Debugger.enable');
    const hasCodeMirror = () =>
      scripts.some((path) =>
        readFileSync(new URL(`../../../dist${path}`, import.meta.url), 'utf8').includes('cm-scroller'),
      );
    expect(hasCodeMirror()).to.equal(false);
    await resend.fill({ body: '{}' });
    await eventually(() => expect(hasCodeMirror()).to.equal(true));
  });

  it('marks a fault in JSON and in GraphQL', async () => {
    const marked = page.locator('.cm-lintRange-error');
    await body.fill('{\r\n"a": 1,\r\n"b": ?}');
    await expectTexts(marked, ['?']);
    await editor.fill({ bodyType: 'GraphQL', body: '{ order(id: {{id}}) { total ) }' });
    await editor.shows('Line 1, column 29: Expected Name, found ")".');
    await expectTexts(marked, [')']);
    expect(await body.getAttribute('aria-invalid')).to.equal('true');
  });

  it("completes variables and shows their values, but not a secret's", async () => {
    const variables = [
      variable('host', 'shop.test'),
      variable('key', 's3cret', true),
      variable('both', '{{host}} {{key}}'),
    ];
    await bench.add({ environments: [createEnvironment('staging', variables)] });
    await body.pressSequentially('"{{');
    const options = editor.role('listbox', 'Completions').getByRole('option');
    await expectTexts(options, [/both ?shop.test •+ \(secret\)/, /host ?shop.test/, /key ?•+ \(secret\)/]);
    await options.filter({ hasText: /^host/ }).click();
    await page.keyboard.type(' {{nope}} {{$guid}}"');
    await expectValue(body, '"{{host}} {{nope}} {{$guid}}"');
    for (const [name, shown] of [
      ['{{host}}', 'shop.test'],
      ['{{nope}}', /No value/],
      ['{{$guid}}', 'New for each request'],
    ]) {
      await page.locator('.code-variable', { hasText: name }).hover();
      await expectTexts(page.locator('.code-variable-value'), [shown]);
    }
  });
});
