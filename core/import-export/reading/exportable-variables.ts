import type { Variable } from '../../saved/environment';
import { isCredentialName, isSpelledOut } from './credentials';
import type { Report } from './report';

export function exportable(variables: Variable[], includeSecrets: boolean, report: Report): Variable[] {
  if (includeSecrets) return variables;
  return variables.map((variable) => {
    const { name, value, secret } = variable;
    if (!value || !(secret || (isCredentialName(name) && isSpelledOut(value)))) return variable;
    report.add('The values of secret variables are left out.', name);
    return { ...variable, value: '' };
  });
}
