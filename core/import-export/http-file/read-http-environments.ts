import { replaceComments } from '../../http/json-comments';
import type { Additions } from '../../saved/additions';
import { createEnvironment, type Environment } from '../../saved/environment';
import { mapTemplates, variablesOf } from '../foreign/foreign-variables';
import { ResponseReferences } from '../foreign/response-references';
import { memberOf } from '../reading/check-shape';
import { dataText, entriesOf, isDataObject, type DataObject } from '../reading/exact-data';
import type { ImportSource } from '../reading/import-format';
import { parseExactJson } from '../reading/parse-exact-json';
import { parseJsonText } from '../reading/read-json-file';
import type { Report } from '../reading/report';
import { translateTemplates } from './http-templates';
import { REST_CLIENT_SETTING } from './is-http-file';

const SHARED = '$shared';
const SETTINGS = new Map([
  ['Security', 'OAuth settings were left out. Set OAuth 2.0 under Auth of the collection.'],
  ['SSLConfiguration', 'Certificates were left out: the browser chooses and checks them.'],
]);

function readEnvironments(data: unknown, areSecret: boolean, report: Report): Environment[] {
  const sets = isDataObject(data) ? entriesOf(data).filter(([name]) => name !== '$schema') : [];
  if (sets.length === 0) throw new Error('The file holds no environments.');
  const valuesIn = ([name, values]: [string, unknown]): DataObject => {
    if (!isDataObject(values)) throw new Error(`The environment "${name}" should be an object of variables.`);
    return values;
  };
  const shared = valuesIn([SHARED, memberOf(data, SHARED) ?? {}]);
  const own = sets.length > 1 ? sets.filter(([name]) => name !== SHARED) : sets;
  return own.map(([name, values]) => {
    const notes = report.at(name);
    const all = { ...shared, ...valuesIn([name, values]) };
    for (const [key, note] of SETTINGS) {
      if (!isDataObject(all[key])) continue;
      notes.add(note);
      delete all[key];
    }
    const context = { references: new ResponseReferences(), requestNames: new Set<string>(), notes };
    const fromShared = (inside: string, written: string): string =>
      inside.startsWith(`${SHARED} `)
        ? dataText(shared[inside.slice(SHARED.length).trim()] ?? written)
        : written;
    const variables = variablesOf(all).map((variable) => ({
      ...variable,
      value: translateTemplates(mapTemplates(variable.value, fromShared), context),
      secret: variable.secret || areSecret,
    }));
    return createEnvironment(name === SHARED ? 'Shared' : name, variables);
  });
}

/** `http-client.env.json`, as JetBrains' IDEs and Visual Studio keep it. */
export function readHttpEnvironments({ text, fileName }: ImportSource, report: Report): Additions {
  const isPrivate = /\.private\.|\.user$/i.test(fileName);
  const environments = readEnvironments(parseExactJson(text), isPrivate, report);
  if (!isPrivate) return { environments };
  report.add(
    'These private values are secrets. They join the environment of the same name, if you have just one.',
  );
  return { environments, joinsEnvironments: true };
}

/** VS Code's `settings.json`, which may have comments and trailing commas. */
export function readRestClientSettings({ text }: ImportSource, report: Report): Additions {
  const strict = replaceComments(text, (comment) => comment.replace(/./g, ' ')).replace(
    /("[^"\\]*(?:\\.[^"\\]*)*")|,(?=\s*[\]}])/g,
    (_, quoted: string | undefined) => quoted ?? ' ',
  );
  parseJsonText(strict, strict);
  const settings = parseExactJson(strict);
  // A workspace's file has them one level down.
  const environments = memberOf(memberOf(settings, 'settings') ?? settings, REST_CLIENT_SETTING);
  return { environments: readEnvironments(environments, false, report) };
}
