import './support/dom';
import { signal } from '@preact/signals';
import { render, screen } from '@testing-library/preact';
import userEvent from '@testing-library/user-event';
import { expect } from 'chai';
import { PairTable } from '../../viewer/client/request/pair-table';

const user = userEvent.setup({ delay: null });

function showQuery(text) {
  const query = signal({ text, disabled: [] });
  const Table = () => (
    <PairTable
      noun="Parameter"
      {...query.value}
      onChange={(text, disabled) => (query.value = { text, disabled })}
    />
  );
  render(<Table />);
  return query;
}
const names = () => screen.getAllByLabelText(/^Parameter \d+ name$/).map((field) => field.value);

describe('a table of fields', () => {
  it('changes the edited value and keeps the spelling of the others', async () => {
    const query = showQuery('sig=a%2Bb%3D&q=x%26y&n=1');
    await user.type(screen.getByLabelText('Parameter 3 value'), '&2');
    expect(query.value.text).to.equal('sig=a%2Bb%3D&q=x%26y&n=1%262');
  });

  it('adds a row as its name is typed, and keeps the focus in it', async () => {
    const query = showQuery('a=1');
    await user.type(screen.getByLabelText('Parameter 2 name'), 'page{Tab}7');
    expect(query.value.text).to.equal('a=1&page=7');
    expect(names()).to.eql(['a', 'page', '']);
  });

  it('keeps a row that is switched off in its place', async () => {
    const query = showQuery('a=1&b=2&c=3');
    await user.click(screen.getByLabelText('Include parameter 2'));
    expect([query.value.text, names()]).to.eql(['a=1&c=3', ['a', 'b', 'c', '']]);
    await user.click(screen.getByLabelText('Include parameter 2'));
    expect(query.value.text).to.equal('a=1&b=2&c=3');
  });

  it('removes a row', async () => {
    const query = showQuery('a=1&b=2');
    await user.click(screen.getByLabelText('Remove parameter 1'));
    expect([query.value.text, names()]).to.eql(['b=2', ['b', '']]);
  });

  it('keeps blank lines while it is edited as text', async () => {
    const query = showQuery('a=1');
    await user.click(screen.getByText('Edit as text'));
    const text = screen.getByLabelText('Parameters as text');
    await user.type(text, '{Enter}{Enter}b=2');
    expect([text.value, query.value.text]).to.eql(['a=1\n\nb=2', 'a=1&b=2']);
  });
});
