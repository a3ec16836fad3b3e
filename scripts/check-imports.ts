// Holds the layout: dependency-cruiser's rules, and no circle of folders at any depth.
import { createRequire } from 'node:module';
import { cruise, type IConfiguration } from 'dependency-cruiser';
import { findFolderCircles } from './import-graph/folder-circles';

const { forbidden, options } = createRequire(import.meta.url)('../.dependency-cruiser.cjs') as IConfiguration;
const { output } = await cruise(
  ['content', 'core', 'viewer', 'worker'],
  { ...options, validate: true, ruleSet: { forbidden } },
  options?.enhancedResolveOptions,
);
if (typeof output === 'string') throw new Error(output);

const imports = output.modules.flatMap(({ source, dependencies }) =>
  dependencies.map(({ resolved }) => ({ from: source, to: resolved })),
);
const faults = [
  ...output.summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} -> ${to}`),
  ...findFolderCircles(imports).map(
    (circle) => `no-circle-of-folders:${circle.map(({ from, to }) => `\n  ${from} -> ${to}`).join('')}`,
  ),
];
for (const fault of faults) console.error(fault);
process.exitCode = Number(faults.length > 0);
