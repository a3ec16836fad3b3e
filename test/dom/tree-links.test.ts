import './support/dom';
import { expect } from 'chai';
import { linkOf } from '../../viewer/document/tree/links';

const BASE = 'https://api.test/v1/orders?page=1';

describe('links in the tree', () => {
  it('start from the URL of the document', () => {
    for (const [text, key, href] of [
      ['/users/7', 'user', 'https://api.test/users/7'],
      ['../v2/', undefined, 'https://api.test/v2/'],
      ['?page=2', 'next', 'https://api.test/v1/orders?page=2'],
      ['//cdn.test/a.png', 'src', 'https://cdn.test/a.png'],
      ['pet.json#/Pet', '$ref', 'https://api.test/v1/pet.json#/Pet'],
    ])
      expect(linkOf(text, key, BASE)).to.eql({ href });
  });

  it('are not made of other schemes, patterns, templates or words', () => {
    for (const text of ['javascript:alert(1)', 'data:text/html,x', 'a b', '/users/{id}'])
      expect(linkOf(text, 'href', BASE), text).to.equal(undefined);
    for (const text of ['/', '/^a$/', '/* note */', 'and/or', '?', '#/a', './src/*.ts'])
      expect(linkOf(text, 'text', BASE), text).to.equal(undefined);
  });

  it('lead from a local file only to its own nodes and to whole URLs', () => {
    for (const base of ['orders.json', 'file:///home/orders.json']) {
      expect(linkOf('/etc/passwd', 'path', base)).to.equal(undefined);
      expect(linkOf('#/defs/a', '$ref', base).pointer).to.equal('/defs/a');
    }
  });
});
