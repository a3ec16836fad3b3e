import type { AuthOf } from '../http/auth';

const AWS_HOST = /(?:^|\.)([a-z\d-]+?)(?:[.-]([a-z]{2}(?:-[a-z]+)+-\d))?\.amazonaws\.com(?:\.cn)?$/;

/** What is left empty comes from an AWS host's name, or else is Postman's default. */
export function awsScope(auth: AuthOf<'aws'>, url: string): { service: string; region: string } {
  const [, service, region] = AWS_HOST.exec(new URL(url).hostname) ?? [];
  return {
    service: auth.service.trim() || (service ?? 'execute-api'),
    region: auth.region.trim() || (region ?? 'us-east-1'),
  };
}
