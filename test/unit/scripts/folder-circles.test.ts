import { expect } from 'chai';
import { findFolderCircles } from '../../../scripts/import-graph/folder-circles';

const circlesIn = (...imports) =>
  findFolderCircles(imports.map((line) => ({ from: line.split(' ')[0], to: line.split(' ')[1] }))).map(
    (circle) => circle.map(({ from, to }) => `${from} ${to}`),
  );

describe('circles of folders', () => {
  for (const [name, imports] of Object.entries({
    'two neighbours': ['v/a/1 v/b/1', 'v/b/2 v/a/2'],
    'three neighbours': ['a/1 b/1', 'b/2 c/1', 'c/2 a/2'],
    'a folder and its subfolder': ['a/1 a/b/1', 'a/b/2 a/2'],
    'subfolders of two neighbours': ['a/x/1 b/x/1', 'b/y/1 a/y/1'],
  }))
    it(`finds one between ${name}`, () => expect(circlesIn(...imports)).to.eql([imports]));

  it('finds none where two ways meet, or inside one folder', () => {
    expect(circlesIn('a/1 b/1', 'a/1 c/1', 'b/1 c/1', 'c/1 c/2', 'c/2 c/3')).to.eql([]);
  });
});
