import { signal } from '@preact/signals';
import { settings } from '../../platform/settings';

type Option = 'wrap' | 'lineBreaks';

const switched = signal<Partial<Record<Option, boolean>>>({});

/** The setting, unless it was switched in this tab. */
export const isOn = (option: Option): boolean => switched.value[option] ?? settings.value[option];

export function toggleOption(option: Option): void {
  switched.value = { ...switched.value, [option]: !isOn(option) };
}
