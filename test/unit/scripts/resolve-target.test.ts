import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { resolveTarget } from '../../../scripts/command/resolve-target';
import { temporaryFolder } from '../../temporary-folder';

describe("the command's argument", () => {
  let folder;
  before(() => (folder = temporaryFolder()));

  for (const [typed, url] of [
    ['https://shop.example/a?sig=a%2Bb', 'https://shop.example/a?sig=a%2Bb'],
    ['shop.example/orders', 'https://shop.example/orders'],
    ['localhost:3000/orders', 'http://localhost:3000/orders'],
    ['127.0.0.1:8259', 'http://127.0.0.1:8259/'],
    ['[::1]:80/a', 'http://[::1]/a'],
  ])
    it(`${typed} is ${url}`, () => expect(resolveTarget(typed, folder)).to.equal(url));

  it('is a file when there is one, whatever its name', () => {
    writeFileSync(path.join(folder, 'a #1 é.json'), '1');
    expect(resolveTarget('a #1 é.json', folder)).to.match(/^file:\/\/.*\/a%20%231%20%C3%A9\.json$/);
  });

  it('never turns a mistyped file name into a request', () => {
    for (const typed of ['orders.json', 'data/orders.json', './shop.example/orders'])
      expect(() => resolveTarget(typed, folder)).to.throw('There is no file');
  });

  it('names a folder or a broken URL as such', () => {
    expect(() => resolveTarget('.', folder)).to.throw('is a folder');
    expect(() => resolveTarget('http://', folder)).to.throw('is not a valid URL');
  });
});
