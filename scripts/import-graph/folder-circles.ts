export interface Import {
  from: string;
  to: string;
}

/** The two neighbours that an import joins: subfolders of one folder, or that folder's own files as `.`. */
function neighbours({ from, to }: Import): [string, string] {
  const [start, end] = [from, to].map((file) => [...file.split('/').slice(0, -1), '.']) as [
    string[],
    string[],
  ];
  const depth = start.findIndex((name, at) => name !== end[at]) + 1;
  return [start.slice(0, depth).join('/'), end.slice(0, depth).join('/')];
}

/** Each circle of folders, as one import for each of its steps. */
export function findFolderCircles(imports: readonly Import[]): Import[][] {
  const steps = new Map<string, Map<string, Import>>();
  for (const example of imports) {
    const [start, end] = neighbours(example);
    if (start !== end) steps.set(start, (steps.get(start) ?? new Map<string, Import>()).set(end, example));
  }
  const circles: Import[][] = [];
  const seen = new Set<string>();
  function visit(folder: string, trail: string[], way: Import[]): void {
    if (trail.includes(folder)) return void circles.push(way.slice(trail.indexOf(folder)));
    if (seen.has(folder)) return;
    seen.add(folder);
    for (const [next, example] of steps.get(folder) ?? []) visit(next, [...trail, folder], [...way, example]);
  }
  for (const folder of steps.keys()) visit(folder, [], []);
  return circles;
}
