import type { TypeCalls } from '../../../core/messages/type-inference';
import type { Command, CommandGroup } from '../state/feature';
import { hasRows } from '../state/viewer-state';

const copyAs = (form: keyof TypeCalls, name: string): Command => ({
  title: `Copy as ${name}`,
  menus: ['node', 'copy'],
  submenu: 'Copy value as',
  isAvailable: hasRows,
  run: async (viewer) => (await import('./copy-type')).copyType(viewer, form, name),
});

export const typeCommands: CommandGroup = {
  title: 'Types',
  commands: [copyAs('typescript', 'TypeScript'), copyAs('jsonSchema', 'JSON Schema')],
};
