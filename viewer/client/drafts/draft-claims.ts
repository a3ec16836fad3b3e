// Several workbench pages share one store of drafts. A page holds a lock on each draft that it has open, and
// the browser frees the locks of a page that has gone, however it went.

const releases = new Map<string, () => void>();

/** Resolves with false if this page has the draft already, or another page still has it after `patienceMs`. */
export function claimDraft(id: string, patienceMs = 0): Promise<boolean> {
  if (releases.has(id)) return Promise.resolve(false);
  const released = Promise.withResolvers<void>();
  releases.set(id, released.resolve);
  return new Promise((resolve) => {
    const refuse = (): void => {
      releases.delete(id);
      resolve(false);
    };
    const options = patienceMs ? { signal: AbortSignal.timeout(patienceMs) } : { ifAvailable: true };
    navigator.locks
      .request(`draft:${id}`, options, (lock) => {
        if (!lock) return refuse();
        resolve(true);
        return released.promise;
      })
      .catch(refuse);
  });
}

export function releaseDraft(id: string): void {
  releases.get(id)?.();
  releases.delete(id);
}
