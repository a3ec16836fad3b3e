import { batch, signal } from '@preact/signals';
import type { JSX } from 'preact';

export interface Suggestion {
  label: string;
  detail?: string;
  /** It is no text of a query. */
  isAction?: boolean;
  accept: () => void;
}

const SHOWN = 10;
let nextId = 0;

/** The list under the field. The focus stays in the field; `active` is what the arrow keys have reached. */
export class Suggestions {
  readonly id = `query-suggestions-${nextId++}`;
  readonly items = signal<Suggestion[]>([]);
  readonly active = signal(-1);
  private asked = 0;

  get activeId(): string | undefined {
    return this.active.value < 0 ? undefined : `${this.id}-${this.active.value}`;
  }

  /** Shows what `find` gives, unless the list was closed or asked again meanwhile. */
  async offer(find: () => Promise<Suggestion[]>): Promise<void> {
    const asked = ++this.asked;
    this.active.value = -1;
    const items = await find();
    if (asked === this.asked) this.show(items);
  }

  close(): void {
    this.asked++;
    this.show([]);
  }

  move(by: 1 | -1): void {
    const count = this.items.peek().length;
    const from = this.active.peek();
    this.active.value = from < 0 && by < 0 ? count - 1 : (from + by + count) % count;
  }

  render(): JSX.Element | null {
    const [items, active] = [this.items.value, this.active.value];
    if (items.length === 0) return null;
    const first = Math.max(0, active - SHOWN + 1);
    return (
      <div
        id={this.id}
        class="query-suggestions"
        role="listbox"
        aria-label="Suggestions"
        onMouseDown={(event) => event.preventDefault()}
        onWheel={({ deltaY }) => {
          const next = Math.max(active, deltaY > 0 ? SHOWN - 1 : 0) + Math.sign(deltaY);
          this.active.value = Math.max(0, Math.min(items.length - 1, next));
        }}
      >
        {items.slice(first, first + SHOWN).map(({ label, detail, isAction, accept }, at) => (
          <div
            id={`${this.id}-${first + at}`}
            class="query-option inline"
            role="option"
            aria-selected={first + at === active}
            aria-posinset={first + at + 1}
            aria-setsize={items.length}
            onClick={accept}
          >
            <span class={isAction ? 'truncate' : 'code truncate'}>{label}</span>
            {detail && <span class="code muted truncate">{detail}</span>}
          </div>
        ))}
      </div>
    );
  }

  private show(items: Suggestion[]): void {
    batch(() => {
      this.items.value = items;
      this.active.value = -1;
    });
  }
}
