import { expect } from 'chai';
import { temporaryFolder } from '../temporary-folder';
import { accessibilityViolations } from './support/accessibility';
import { eventually } from './support/eventually';
import { launchExtension } from './support/extension';

describe('the first run', () => {
  let profile, extension, welcome;

  before(async () => {
    profile = temporaryFolder();
    extension = await launchExtension({ profile, keepWelcome: true, offline: true });
    welcome = await eventually(() => {
      const pages = extension.context.pages().filter((page) => page.url().endsWith('/welcome.html'));
      expect(pages).to.have.length(1);
      return pages[0];
    });
  });

  after(() => extension.context.close());

  it('shows a live sample, offline, with its numbers as written', async () => {
    await eventually(async () =>
      expect(await welcome.getByRole('tree').innerText())
        .to.include('9007199254740993')
        .and.include('132.10'),
    );
    await welcome.getByRole('searchbox', { name: 'Search' }).fill('café');
    await welcome.getByRole('status').getByText('1 of 1').waitFor();
    expect(await accessibilityViolations(welcome)).to.deep.equal([]);
  });

  it('says how to allow local files, and leads to that setting', async () => {
    await welcome.getByText('Allow access to file URLs').waitFor();
    await welcome.getByText('Allowed', { exact: true }).waitFor();
    await welcome.getByRole('button', { name: 'Open extension details' }).click();
    const details = `chrome://extensions/?id=${new URL(extension.extensionOrigin).host}`;
    await eventually(() => expect(extension.context.pages().map((page) => page.url())).to.include(details));
  });

  it('does not open again when the browser restarts', async () => {
    await extension.context.close();
    extension = await launchExtension({ profile, keepWelcome: true });
    const tabs = await extension.context.serviceWorkers()[0].evaluate(() => chrome.tabs.query({}));
    expect(tabs).to.have.length(1);
  });
});
