import { homedir } from 'node:os';
import path from 'node:path';
import { snapFolder } from '../browser/snap-folder';

export function profileFolder(executable: string, env: NodeJS.ProcessEnv = process.env): string {
  if (env.VERBATIM_PROFILE) return path.resolve(env.VERBATIM_PROFILE);
  const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.local/share';
  const parent =
    snapFolder(executable) || env.LOCALAPPDATA || env.XDG_DATA_HOME || path.join(homedir(), usual);
  return path.join(parent, 'verbatim-json');
}
