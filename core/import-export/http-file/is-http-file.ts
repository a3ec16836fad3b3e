import { memberOf } from '../reading/check-shape';
import type { ImportSource } from '../reading/import-format';

const STARTS_WITH_REQUEST =
  /^(?:[ \t]*(?:(?:#|\/\/).*)?[\r\n])*[ \t]*(?:@[\w.-]+ *=|(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|GRAPHQL|WEBSOCKET) +(?:\w+:\/\/|\/|\{\{|localhost|[\w-]+\.\w))/;

export function isHttpFile({ fileName, text }: ImportSource): boolean {
  return /\.(?:http|rest)$/i.test(fileName) || STARTS_WITH_REQUEST.test(text.slice(0, 100_000));
}

/** Its content has no mark of its own. A browser numbers a second download: `http-client.env (1).json`. */
export function isHttpEnvironmentFile({ fileName, data }: ImportSource): boolean {
  return /-client\.(?:private\.)?env\b.*\.json/i.test(fileName) || memberOf(data, '$shared') !== undefined;
}

export const REST_CLIENT_SETTING = 'rest-client.environmentVariables';

export function isRestClientSettings({ text }: ImportSource): boolean {
  return /^\s*[{/]/.test(text) && text.slice(0, 100_000).includes(`"${REST_CLIENT_SETTING}":`);
}
