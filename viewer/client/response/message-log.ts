import { signal } from '@preact/signals';

export interface Message {
  /** Counts from 1, and goes on counting when old messages are dropped. */
  number: number;
  at: number;
  direction: 'received' | 'sent';
  /** A server-sent event's type and id. */
  label?: string;
  data: string | Blob;
}

const KEPT_MESSAGES = 10_000;
const KEPT_BYTES = 50_000_000;
const SHOW_AFTER_MS = 30;

const sizeOf = ({ data }: Message): number => (typeof data === 'string' ? data.length : data.size);

/** The latest messages of an event stream or socket. However fast they come, they are shown in batches. */
export class MessageLog {
  readonly messages = signal<readonly Message[]>([]);
  private waiting: Message[] = [];
  private count = 0;
  private bytes = 0;

  add(direction: Message['direction'], data: Message['data'], label?: string): void {
    const message = { number: ++this.count, at: Date.now(), direction, label, data };
    this.bytes += sizeOf(message);
    if (this.waiting.push(message) === 1) setTimeout(() => this.show(), SHOW_AFTER_MS);
  }

  private show(): void {
    const all = this.messages.value.concat(this.waiting);
    this.waiting = [];
    let dropped = 0;
    for (const message of all.slice(0, -1)) {
      if (all.length - dropped <= KEPT_MESSAGES && this.bytes <= KEPT_BYTES) break;
      this.bytes -= sizeOf(message);
      dropped++;
    }
    this.messages.value = all.slice(dropped);
  }
}
