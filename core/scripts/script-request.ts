// Scripts see requests in Postman's format.
import type { Body, RequestDraft } from '../http/request';
import { itemSchema, type PostmanBehaviour } from '../import-export/postman/postman-schema';
import { readPostmanAuth } from '../import-export/postman/read-postman-auth';
import { readPostmanRequest } from '../import-export/postman/read-postman-request';
import { writePostmanRequest } from '../import-export/postman/write-postman-request';
import { checkShape } from '../import-export/reading/check-shape';
import { UNHEARD } from '../import-export/reading/notes';

const PARTS = [
  ['method'],
  ['url', 'disabledParameters', 'pathVariables'],
  ['headers'],
  ['body'],
  ['auth'],
] as const;

export function toScript(request: RequestDraft, description?: string): object {
  return { ...writePostmanRequest(request, UNHEARD).request, description };
}

function fromScript(written: unknown, behaviour: PostmanBehaviour = {}): RequestDraft {
  const { request } = checkShape(itemSchema, { request: written }, []);
  if (!request) throw new Error('The request is empty.');
  const auth = readPostmanAuth(request.auth, ['request'], UNHEARD) ?? { kind: 'none' };
  return readPostmanRequest(request, auth, behaviour, UNHEARD);
}

/** What `pm.sendRequest` was given. As in Postman, its `{{names}}` are not filled and its body is never pruned. */
export function askedRequest(written: unknown): RequestDraft {
  return { ...fromScript(written, { disableBodyPruning: true }), literalBraces: true };
}

/** A script sees only the names of files, so the files that it left in the form are put back. */
function withFiles(changed: Body, original: Body): Body {
  if (changed.kind !== 'multipart' || original.kind !== 'multipart') return changed;
  const parts = changed.parts.map((part) => {
    const { path, enabled = false } = part.missingFile ?? {};
    const kept = original.parts.find(
      ({ file, missingFile }) => file?.base64 && [file.fileName, missingFile?.path].includes(path ?? ''),
    );
    return kept ? { ...kept, name: part.name, enabled } : part;
  });
  return { ...changed, parts };
}

/** Takes the parts that a script changed. The others keep their bytes, which Postman's format may not hold. */
export function withScriptChanges(request: RequestDraft, written: unknown): RequestDraft {
  const [before, after] = [fromScript(toScript(request)), fromScript(written)];
  const changed = PARTS.filter((members) =>
    members.some((member) => JSON.stringify(before[member]) !== JSON.stringify(after[member])),
  ).flat();
  if (changed.length === 0) return request;
  const merged: RequestDraft = {
    ...request,
    ...Object.fromEntries(changed.map((member) => [member, after[member]])),
  };
  return changed.includes('body') ? { ...merged, body: withFiles(after.body, request.body) } : merged;
}
