import type { AriaAttributes, JSX } from 'preact';
import { formatPath } from '../../../core/json/path-syntax';
import { queryChannel } from '../../../core/messages/query';
import type { ViewerState } from '../state/viewer-state';
import { IconButton } from '../../ui/button';
import { reportFailure } from '../../ui/toast';
import { QueryFault } from './failure-alert';
import { QuerySession, type Cause } from './query-session';
import './query.css';
import { addRecent, clearRecent, listRecent } from './recent-queries';
import { resultsIn } from './shown-results';
import { Suggestions, type Suggestion } from './suggestions';

const LONGEST_BADGE = 24;
const REST_OF_KEY = /^\w*/;
const REST_OF_QUOTED_KEY = /^[^'"]*['"]\]/;

/** Gives the Query field its keys, suggestions and buttons. */
export class QueryEditor {
  private readonly session: QuerySession;
  private readonly suggestions = new Suggestions();

  /** `early` is what happened to the field while this code loaded. */
  constructor(
    private readonly viewer: ViewerState,
    private readonly input: HTMLInputElement,
    early: Event[],
  ) {
    this.session = new QuerySession(viewer);
    this.session.text.value = input.value;
    this.session.text.subscribe((text) => void (input.value !== text && (input.value = text)));
    this.suggestions.items.subscribe(([first]) => (this.session.isCompleting.value = Boolean(first?.detail)));
    input.addEventListener('input', (event) => this.onInput(event));
    input.addEventListener('keydown', (event) => this.onKeyDown(event));
    input.addEventListener('click', () => input.value || this.suggest());
    input.addEventListener('blur', () => {
      this.suggestions.close();
      this.remember();
    });
    const [lastInput, last] = [early.findLast(({ type }) => type === 'input'), early.at(-1)];
    if (lastInput) this.onInput(lastInput);
    if (last instanceof KeyboardEvent) this.onKeyDown(last);
  }

  inputState(): AriaAttributes {
    const { suggestions } = this;
    return {
      'aria-invalid': this.session.failure.value !== undefined && !this.session.isCompleting.value,
      'aria-controls': suggestions.items.value.length > 0 ? suggestions.id : undefined,
      'aria-activedescendant': suggestions.activeId,
    };
  }

  extras(): JSX.Element {
    const { session } = this;
    const [progress, jqInput, failure] = [
      session.progress.value,
      session.jqInput.value,
      session.failure.value,
    ];
    const inputPath = jqInput && !session.text.value.startsWith('$') && formatPath(jqInput.path, 'jq');
    const percent = progress?.fraction === undefined ? '' : ` ${Math.round(progress.fraction * 100)}%`;
    return (
      <>
        {inputPath && (
          <span class="badge" title="jq gets only this node, until the field is cleared">
            on {inputPath.length > LONGEST_BADGE ? `…${inputPath.slice(-LONGEST_BADGE)}` : inputPath}
          </span>
        )}
        {progress && (
          <span class="query-progress">
            {session.target.status.value.done ? `Running…${percent}` : 'Waiting for the whole document…'}
          </span>
        )}
        {progress && (
          <IconButton icon="stop" label="Cancel" onClick={() => this.act(() => session.cancel())} />
        )}
        {!progress && (session.text.value || jqInput) && (
          <IconButton icon="close" label="Clear" onClick={() => this.act(() => session.clear())} />
        )}
        {failure && !failure.isTooLarge && !session.isCompleting.value && (
          <QueryFault failure={failure} query={session.text.value.trim()} />
        )}
        {this.suggestions.render()}
      </>
    );
  }

  /** The button goes with its job, so the field takes the focus. */
  private act(action: () => void): void {
    action();
    this.input.focus();
  }

  private onInput(event: Event): void {
    const isPasted = event instanceof InputEvent && event.inputType.startsWith('insertFrom');
    this.change(this.input.value, isPasted ? 'pasted' : 'typed');
    if (isPasted || !this.input.value || document.activeElement !== this.input) this.suggestions.close();
    else this.suggest();
  }

  private change(text: string, cause: Cause): void {
    this.session.text.value = text;
    reportFailure(async () => {
      if ((await this.session.run(cause)) && cause === 'entered') this.remember();
    });
  }

  private remember(): void {
    const query = resultsIn(this.viewer)?.query;
    if (query === this.input.value.trim()) addRecent(query);
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
    const { suggestions, session } = this;
    const items = suggestions.items.peek();
    const active = items[suggestions.active.peek()];
    const completion = active ?? (this.input.value ? items[0] : undefined);

    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      if (items.length > 0) suggestions.move(event.key === 'ArrowDown' ? 1 : -1);
      else this.suggest(true);
    } else if (event.key === 'Tab' && !event.shiftKey && completion) completion.accept();
    else if (event.key === 'Enter' && active) active.accept();
    else if (event.key === 'Enter') {
      suggestions.close();
      this.change(this.input.value, 'entered');
    } else if (event.key === 'Escape') {
      if (items.length > 0) suggestions.close();
      else if (session.progress.peek()) session.cancel();
      else this.viewer.focusView();
    } else {
      // The suggestions were for the place that the caret is leaving.
      if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key)) suggestions.close();
      return;
    }
    event.preventDefault();
  }

  private suggest(orRecent = false): void {
    reportFailure(() =>
      this.suggestions.offer(async () => {
        const keys = await this.keySuggestions();
        return keys.length === 0 && (orRecent || !this.input.value) ? this.recentSuggestions() : keys;
      }),
    );
  }

  private async keySuggestions(): Promise<Suggestion[]> {
    const { input, session } = this;
    const caret = input.selectionStart ?? input.value.length;
    const [before, after] = [input.value.slice(0, caret), input.value.slice(caret)];
    const completions = await session.target
      .use(queryChannel)
      .complete(before, session.jqInput.peek()?.node ?? 0);
    const rest = after.replace(/\[['"][^'"]*$/.test(before) ? REST_OF_QUOTED_KEY : REST_OF_KEY, '');
    // A key that is typed out needs no list, which would only cover its results.
    if (completions.some(({ text }) => text + rest === input.value)) return [];
    return completions.map(({ key, sample, text }) => ({
      label: key || '""',
      detail: sample,
      accept: () => {
        this.suggestions.close();
        this.change(text + rest, 'typed');
        input.setSelectionRange(text.length, text.length);
      },
    }));
  }

  private async recentSuggestions(): Promise<Suggestion[]> {
    const queries = await listRecent();
    const choose = (action: () => unknown) => (): void => {
      this.suggestions.close();
      reportFailure(action);
    };
    const recent = queries.map((query) => ({
      label: query,
      accept: choose(() => this.change(query, 'entered')),
    }));
    return recent.length > 0
      ? [...recent, { label: 'Forget these', isAction: true, accept: choose(clearRecent) }]
      : [];
  }
}
