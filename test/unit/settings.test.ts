import { expect } from 'chai';
import { checkSettings } from '../../core/settings/check-settings';
import { DEFAULT_SETTINGS } from '../../core/settings/settings';
import { siteOfTyped } from '../../core/settings/site';

describe('checking settings', () => {
  it('fills in what is missing, and drops what is unknown', () => {
    const checked = checkSettings({ version: 1, theme: 'dark', stray: 1 }, 'They');
    expect(checked).to.eql({ ...DEFAULT_SETTINGS, theme: 'dark' });
  });

  it('names what it refuses', () => {
    expect(() => checkSettings({ version: 2 }, 'They')).to.throw('newer version');
    expect(() => checkSettings({ indent: 'x' }, 'They')).to.throw('$.indent');
    expect(() => checkSettings({ sites: { 'https://*': 'never' } }, 'They')).to.throw('$.sites');
  });

  it('reads a site as it is typed', () => {
    const typed = [
      ' API.example.com/v1?a ',
      'localhost:3000',
      'http://[::1]:80/',
      'file:///a',
      'ftp://a',
      '',
    ];
    const sites = [
      'https://api.example.com',
      'http://localhost:3000',
      'http://[::1]',
      'file://',
      undefined,
      undefined,
    ];
    expect(typed.map(siteOfTyped)).to.eql(sites);
  });
});
