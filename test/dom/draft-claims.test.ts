import './support/dom';
import { expect } from 'chai';
import { claimDraft, releaseDraft } from '../../viewer/client/drafts/draft-claims';

describe('claiming a draft', () => {
  before(() => (navigator.locks = { request: async (name, _options, hold) => hold({ name }) }));
  after(() => delete navigator.locks);

  // A draft that is typed while the page still restores the stored ones would otherwise open twice.
  it('succeeds once for each page, until it is released', async () => {
    expect([await claimDraft('typed'), await claimDraft('typed')]).to.eql([true, false]);
    releaseDraft('typed');
    expect(await claimDraft('typed')).to.equal(true);
  });
});
