import { pageNotes } from './page-notes';

/** Notes by name, of which the oldest go when there are too many or they take too much room. */
export class RecentNotes<Note> {
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    /** Starts the keys in storage. */
    private readonly kind: string,
    private readonly most: { notes: number; characters: number },
  ) {}

  read(name: string): Promise<Note | undefined> {
    return this.inTurn(() => pageNotes.read<Note>(this.keyOf(name)));
  }

  /** With `null`, forgets the note. */
  keep(name: string, note: Note | null): Promise<void> {
    return this.inTurn(async () => {
      const sizes = new Map(await pageNotes.read<[string, number][]>(this.kind));
      const dropped = sizes.delete(name) && !note ? [name] : [];
      if (note) sizes.set(name, name.length + JSON.stringify(note).length);
      let room = this.most.characters;
      for (const [newer, [other, size]] of [...sizes].reverse().entries())
        if (newer >= this.most.notes || (room -= size) < 0) dropped.push(other);
      for (const other of dropped) sizes.delete(other);
      await Promise.all(dropped.map((other) => pageNotes.remove(this.keyOf(other))));
      await pageNotes.keep(this.kind, [...sizes]);
      if (sizes.has(name)) await pageNotes.keep(this.keyOf(name), note);
    });
  }

  async forgetAll(isMeant: (name: string) => boolean): Promise<void> {
    const sizes = (await this.inTurn(() => pageNotes.read<[string, number][]>(this.kind))) ?? [];
    for (const [name] of sizes) if (isMeant(name)) await this.keep(name, null);
  }

  private keyOf(name: string): string {
    return `${this.kind}:${name}`;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }
}
