import type { Script } from '../../saved/script';
import type { PostmanItem } from './postman-schema';

/** Postman's app writes an empty script for each tab that was merely opened. */
export function readPostmanScripts(events: PostmanItem['event']): Script[] {
  return events.flatMap(({ listen, disabled, script }) => {
    const code = script?.exec.join('\n') ?? '';
    if ((listen !== 'prerequest' && listen !== 'test') || !code.trim()) return [];
    return { listen, code, enabled: !disabled };
  });
}

export function writePostmanScripts(scripts: readonly Script[] = []): object[] | undefined {
  if (scripts.length === 0) return undefined;
  return scripts.map(({ listen, code, enabled }) => ({
    listen,
    disabled: !enabled || undefined,
    script: { type: 'text/javascript', exec: code.split('\n') },
  }));
}
