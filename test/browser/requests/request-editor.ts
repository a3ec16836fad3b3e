import { expect } from 'chai';
import { eventually } from '../support/eventually';

/** Drives a request editor as a user does. `root` is the workbench page, or the viewer's frame. */
export function editorIn(root) {
  const role = (name, label) => root.getByRole(name, { name: label, exact: true });
  const editor = {
    root,
    role,
    url: role('textbox', 'URL'),
    chip: root.getByTitle('Headers and timing'),
    details: role('region', 'Response details'),
    tab: (name) => role('tab', name).click(),
    click: (name) => role('button', name).click(),

    async fill({ method, url, headers, bodyType, body }) {
      if (method) await role('combobox', 'Method').selectOption(method);
      if (url) await editor.url.fill(url);
      if (headers !== undefined) {
        await editor.tab('Headers');
        if (await role('button', 'Edit as text').isVisible()) await editor.click('Edit as text');
        await role('textbox', 'Headers as text').fill(headers);
      }
      if (bodyType || body) await editor.tab('Body');
      if (bodyType) await role('combobox', 'Body type').selectOption({ label: bodyType });
      if (body) await role('textbox', 'Body').fill(body);
    },

    async send(request = {}) {
      await editor.fill(request);
      await editor.click('Send');
    },

    /** Sends, and resolves with the next request that `server` receives. */
    async deliver(server, request) {
      const last = server.received.at(-1);
      await editor.send(request);
      return eventually(() => {
        const next = server.received[server.received.indexOf(last) + 1];
        expect(next, 'a request at the server').to.exist;
        return next;
      });
    },

    shows: (text, within = root) => within.getByText(text).first().waitFor(),
    alerts: (text) => root.getByRole('alert').filter({ hasText: text }).first().waitFor(),
    notes: (text) => root.getByRole('note').filter({ hasText: text }).first().waitFor(),
    status: (text) => editor.chip.filter({ hasText: text }).waitFor(),
  };
  return editor;
}

export async function openEditor(extension) {
  const page = await extension.open('workbench.html');
  return { page, ...editorIn(page) };
}

/** The rules that sends have in force. */
export function sendRules(page) {
  return page.evaluate(async () =>
    (await chrome.declarativeNetRequest.getSessionRules()).filter(
      ({ id }) => id >= 2_000_000 && id < 3_000_000,
    ),
  );
}

/** A route that answers only when the test says so. */
export function heldRoute(api) {
  const held = [];
  return { url: api.route(({ response }) => void held.push(response)), held };
}
