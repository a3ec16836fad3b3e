import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

export function succeeds(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { env, stdio: ['ignore', 2, 2] }).status === 0;
}

/** Ubuntu's browsers only point to snaps, which cannot read a checkout outside the home folder. */
function canUseApt(): boolean {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return process.getuid?.() === 0 && /debian/.test(release) && !/ubuntu/.test(release);
}

/** Works only for root on Debian, as in CI. */
export function installWithApt(...packages: string[]): boolean {
  if (!canUseApt()) return false;
  // A failed update still leaves the lists that were there, and they may do.
  succeeds('apt-get', '-qq', 'update');
  return succeeds('apt-get', '-qq', '-o=Dpkg::Use-Pty=0', 'install', '--no-install-recommends', ...packages);
}
