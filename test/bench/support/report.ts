import { formatDuration } from '../../../core/format-quantity';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function formatTime(milliseconds) {
  return milliseconds < 10 ? `${milliseconds.toFixed(2)} ms` : formatDuration(milliseconds);
}

/**
 * Judges a figure against `atMost`, `atLeast` or `below`. `bound` says that the true figure is only known to be
 * `over` or `under` this one, because a peer was stopped at the cap: that can meet a target but cannot miss it.
 */
export function judge(value, { atMost, atLeast, below, bound, unit = '×' }) {
  const [words, limit, isMet] =
    atLeast !== undefined
      ? ['at least', atLeast, value >= atLeast]
      : atMost !== undefined
        ? ['at most', atMost, value <= atMost]
        : ['below', below, value < below];
  const digits = unit === '×' || !Number.isInteger(value) ? (Math.abs(value) < 10 ? 2 : 1) : 0;
  return {
    result: `${bound ? `${bound} ` : ''}${value.toFixed(digits)}${unit}`,
    target: `${words} ${limit}${unit}`,
    verdict: isMet ? 'met' : bound ? 'undecided' : 'missed',
  };
}

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

export class Report {
  targets = [];
  figures = [];

  /** A figure that has no target of its own. */
  figure(measure, text) {
    this.figures.push([measure, text]);
    console.error(`  ${measure}: ${text}`);
  }

  /** A figure with its target. `basis` gives the measurements behind it. */
  target(measure, value, goal, basis = '') {
    if (!Number.isFinite(value)) throw new Error(`${measure} came out as ${value}.`);
    const { result, target, verdict } = judge(value, goal);
    this.targets.push([measure, result, target, verdict, basis]);
    console.error(`  ${measure}: ${result} (${target}: ${verdict}) ${basis}`);
  }

  failure(measure, reason) {
    this.targets.push([measure, '', '', 'failed', reason.split('\n')[0]]);
    console.error(`  ${measure} failed: ${reason}`);
  }

  markdown() {
    const verdicts = Object.entries(
      this.targets.reduce(
        (counts, [, , , verdict]) => ({ ...counts, [verdict]: (counts[verdict] ?? 0) + 1 }),
        {},
      ),
    );
    return [
      this.figures.length > 0 && table([['Measure', 'Medians'], ...this.figures]),
      this.targets.length > 0 && table([['Measure', 'Result', 'Target', 'Verdict', 'From'], ...this.targets]),
      verdicts.map(([verdict, count]) => `${count} ${verdict}`).join(', '),
    ]
      .filter(Boolean)
      .join('\n\n');
  }
}
