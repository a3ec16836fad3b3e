import type { JSX } from 'preact';

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  alert: 'M8 2 14.5 13.5h-13zM8 6.5v3.2M8 11.7v.1',
  check: 'm3 8.5 3.2 3.2L13 4.8',
  close: 'm4 4 8 8M12 4l-8 8',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  down: 'm4 6 4 4 4-4',
  download: 'M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M3 13.5h10',
  edit: 'm10.5 2.8 2.7 2.7-7.5 7.5-3.2.5.5-3.2z',
  eye: 'M1.5 8C4.5 2.7 11.5 2.7 14.5 8c-3 5.3-10 5.3-13 0zM6.2 8a1.8 1.8 0 1 0 3.6 0 1.8 1.8 0 0 0-3.6 0',
  file: 'M3.5 2h6l3 3v9h-9zM9.5 2v3h3',
  filter: 'M2.5 4h11M4.5 8h7M6.5 12h3',
  folder: 'M2 3.5h4.2l1.5 1.7H14V13H2z',
  info: 'M2 8a6 6 0 1 0 12 0A6 6 0 0 0 2 8M8 7.5V11M8 5.2v.1',
  left: 'm10 4-4 4 4 4',
  link: 'M6.5 9.5l3-3M7 4.5l1.2-1.2a3 3 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.2 1.2a3 3 0 0 1-4.5-4.5L4.5 7',
  more: 'M3 8h.6M7.7 8h.6M12.4 8h.6M3.3 7.7v.6M8 7.7v.6M12.7 7.7v.6',
  open: 'M7 3.5H3V13h9.5V9M9.5 2.5h4v4M13.5 2.5 7.5 8.5',
  panel: 'M2 3h12v10H2zM10 3v10',
  play: 'M4.5 3v10L13 8z',
  plus: 'M8 3v10M3 8h10',
  record: 'M4 8a4 4 0 1 0 8 0 4 4 0 0 0-8 0',
  right: 'm6 4 4 4-4 4',
  search: 'M2.5 7a4.5 4.5 0 1 0 9 0 4.5 4.5 0 0 0-9 0M10.3 10.3l3.2 3.2',
  send: 'M14 2 2 6.8l5 2.2 2.2 5zM14 2 7 9',
  settings: 'M2.5 5h11M2.5 11h11M6 3v4M10 9v4',
  stop: 'M4 4h8v8H4z',
  trash: 'M3 4.5h10M6.3 4.5v-2h3.4v2M4.3 4.5l.6 9h6.2l.6-9',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  up: 'm4 10 4-4 4 4',
  upload: 'M8 10.7v-8M4.8 5.7 8 2.5l3.2 3.2M3 13.5h10',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
