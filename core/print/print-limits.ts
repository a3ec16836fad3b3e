/** Some 150 pages. The browser lays them all out before it shows its preview. */
export const MOST_PRINTED_ROWS = 10_000;
export const MOST_PRINTED_CHARACTERS = 1_000_000;

export interface Printed<Row> {
  rows: Row[];
  /** There was more than the limits allow. */
  isCut: boolean;
}

/** Takes rows of cells up to the limits. The cell that passes the limit of characters is cut there. */
export function takeForPrint(all: Iterable<string[]>): Printed<string[]> {
  const rows: string[][] = [];
  let room = MOST_PRINTED_CHARACTERS;
  const fit = (cell: string): string =>
    (room -= cell.length + 1) >= 0 ? cell : `${cell.slice(0, Math.max(0, cell.length + room))}…`;
  for (const row of all) {
    if (rows.length === MOST_PRINTED_ROWS || room < 0) return { rows, isCut: true };
    rows.push(row.map(fit));
  }
  return { rows, isCut: room < 0 };
}

export function takeLinesForPrint(lines: Iterable<string>): Printed<string> {
  const { rows, isCut } = takeForPrint(
    (function* () {
      for (const line of lines) yield [line];
    })(),
  );
  return { rows: rows.flat(), isCut };
}
