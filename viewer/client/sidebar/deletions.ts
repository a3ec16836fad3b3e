import { toast } from '../../ui/toast';

interface Deletion {
  /** Follows "Deleted": a name in quotes, or "a history entry". */
  what: string;
  undo: () => Promise<void>;
}

const KEPT_DELETIONS = 20;

/** Oldest first. A toast gives way to the next, so it cannot be the only way back. */
let deletions: Deletion[] = [];

async function undo(deletion: Deletion): Promise<void> {
  await deletion.undo();
  deletions = deletions.filter((other) => other !== deletion);
}

export function offerUndo(deletion: Deletion): void {
  deletions = [...deletions, deletion].slice(-KEPT_DELETIONS);
  toast(`Deleted ${deletion.what}`, { action: { label: 'Undo', run: () => undo(deletion) } });
}

export const canUndoDeletion = (): boolean => deletions.length > 0;

export async function undoLastDeletion(): Promise<void> {
  const last = deletions.at(-1);
  if (!last) return;
  await undo(last);
  toast(`Restored ${last.what}`);
}
