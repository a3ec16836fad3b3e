import type { Notes } from './notes';

/** A note, and the requests or folders that it is true of. */
export interface ReportLine {
  text: string;
  places: string[];
}

/** The notes on a whole file. A note that is true of a thousand requests makes one line. */
export class Report implements Notes {
  private readonly places = new Map<string, string[]>();

  add(note: string, place?: string): void {
    const places = this.places.get(note) ?? [];
    if (place !== undefined && places.at(-1) !== place) places.push(place);
    this.places.set(note, places);
  }

  at(place: string): Notes {
    return { add: (note) => this.add(note, place) };
  }

  lines(): ReportLine[] {
    return Array.from(this.places, ([text, places]) => ({ text, places }));
  }
}
