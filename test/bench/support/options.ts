import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parseSize, SHAPES } from '../../../fixtures/generate';

export const usage = (measures) => `Usage: npm run bench -- [options] [measure...]

Measures (all, if none is named):
${[...measures].map(([name, { about }]) => `  ${name.padEnd(15)}${about}`).join('\n')}

Options:
  --vs DIR       Race another unpacked extension; repeat it for more
  --shapes LIST  Of ${SHAPES.join(',')}
  --sizes LIST   Such as 10kb,100mb
  --runs N       How many runs each median is taken from
  --cap SECONDS  How long a peer may take before it is stopped (20)

Example: npm run bench -- first-rows --sizes 1mb --shapes records --runs 3`;

function positive(flag, text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${flag} takes a whole number above 0, not "${text}".`);
}

function oneOf(names) {
  return (name) => {
    if (names.includes(name)) return name;
    throw new Error(`"${name}" is not one of ${names.join(', ')}.`);
  };
}

function extensionFolder(typed) {
  const folder = path.resolve(process.env.INIT_CWD ?? '.', typed);
  if (existsSync(path.join(folder, 'manifest.json'))) return folder;
  throw new Error(`--vs needs an unpacked extension, but ${folder} has no manifest.json.`);
}

export function readOptions(args, measureNames) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      vs: { type: 'string', multiple: true, default: [] },
      shapes: { type: 'string' },
      sizes: { type: 'string' },
      runs: { type: 'string' },
      cap: { type: 'string', default: '20' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  return {
    help: values.help,
    measures: positionals.length > 0 ? positionals.map(oneOf(measureNames)) : measureNames,
    peers: values.vs.map(extensionFolder),
    shapes: values.shapes?.split(',').map(oneOf(SHAPES)),
    sizes: values.sizes?.split(',').map(parseSize),
    runs: values.runs && positive('runs', values.runs),
    cap: positive('cap', values.cap) * 1000,
  };
}
