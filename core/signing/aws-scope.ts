import type { AuthOf } from '../http/auth';

const REGION = /(?:^|[.-])([a-z]{2}(?:-gov)?-[a-z]+-\d)(?=\.|$)/;

/** What is left empty comes from an AWS host's name, or else is Postman's default. */
export function awsScope(auth: AuthOf<'aws'>, url: string): { service: string; region: string } {
  const start = /^(.*)\.amazonaws\.com(?:\.cn)?$/.exec(new URL(url).hostname)?.[1] ?? '';
  const service = start.replace(REGION, '').replace('.dualstack', '').split('.').at(-1);
  return {
    service: auth.service.trim() || service || 'execute-api',
    region: auth.region.trim() || (REGION.exec(start)?.[1] ?? 'us-east-1'),
  };
}
