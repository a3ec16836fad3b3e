import './support/dom';
import { act, render } from '@testing-library/preact';
import { expect } from 'chai';
import { createLiveValue } from '../../viewer/platform/live-value';
import { useAnswer } from '../../viewer/ui/use-answer';

describe('answers that arrive out of order', () => {
  function ask(...questions) {
    const answers = Object.fromEntries(questions.map((question) => [question, Promise.withResolvers()]));
    const Answer = ({ question }) => {
      const { value, failure } = useAnswer(() => answers[question].promise, [question]);
      return <p>{failure ?? value}</p>;
    };
    const { container, rerender } = render(<Answer question={questions[0]} />);
    return { answers, shown: () => container.textContent, next: (to) => rerender(<Answer question={to} />) };
  }

  for (const settle of ['resolve', 'reject'])
    it(`shows the newer answer although the older one ${settle}s after it`, async () => {
      const { answers, shown, next } = ask('old', 'new');
      next('new');
      await act(async () => answers.new.resolve('the new answer'));
      await act(async () => answers.old[settle]('the old answer'));
      expect(shown()).to.equal('the new answer');
    });

  it('keeps the last answer until the next is there', async () => {
    const { answers, shown, next } = ask('old', 'new');
    await act(async () => answers.old.resolve('the old answer'));
    next('new');
    expect(shown()).to.equal('the old answer');
    await act(async () => answers.new.reject(new Error('No such node.')));
    expect(shown()).to.equal('No such node.');
  });

  it('reads a stored value once more after any number of changes during a read', async () => {
    const [first, begun] = [Promise.withResolvers(), Promise.withResolvers()];
    let reads = 0;
    const read = () => (begun.resolve(), ++reads === 1 ? first.promise : Promise.resolve('new'));
    const live = createLiveValue(read, () => undefined);
    void live.load();
    await begun.promise;
    const refreshed = Promise.all([live.refresh(), live.refresh(), live.refresh()]);
    first.resolve('old');
    await refreshed;
    expect([live.current.value, reads]).to.eql(['new', 2]);
  });
});
