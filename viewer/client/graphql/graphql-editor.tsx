import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../../core/describe-error';
import { plural } from '../../../core/format-quantity';
import { operationFor, operationNames } from '../../../core/graphql/operation-names';
import type { Auth, Body, RequestDraft } from '../../../core/http/request';
import { Button } from '../../ui/button';
import { Choice } from '../../ui/choice';
import { Alert } from '../../ui/message';
import { CodeEditor } from '../code/code-editor';
import { JsonEditor } from '../code/json-editor';
import { endpointOf, fetchSchema, schemaFor } from './schema-store';
import './graphql.css';

type GraphqlBody = Extract<Body, { kind: 'graphql' }>;

interface GraphqlEditorProps {
  request: RequestDraft;
  body: GraphqlBody;
  /** What "Inherit" means for this request. */
  inheritedAuth?: Auth;
  onChange: (body: Body) => void;
}

/** Nothing is fetched until the button is pressed. */
function SchemaBar({ request, body, inheritedAuth, onChange }: GraphqlEditorProps): JSX.Element {
  const [fetching, setFetching] = useState<AbortController>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => setFailure(undefined), [endpointOf(request)]);
  const schema = schemaFor(request);
  const fetchNow = async (): Promise<void> => {
    const turn = new AbortController();
    const auth = request.auth.kind === 'inherit' ? (inheritedAuth ?? { kind: 'none' }) : request.auth;
    setFetching(turn);
    setFailure(undefined);
    await fetchSchema({ ...request, auth }, turn.signal).catch(
      (error: unknown) => turn.signal.aborted || setFailure(describeError(error)),
    );
    setFetching(undefined);
  };
  const names = operationNames(body.query);
  const state = schema
    ? `${plural(schema.typeCount, 'type')}. Ctrl+Space completes; hover for docs.`
    : 'For completion, checks and docs.';
  return (
    <>
      <div class="inline">
        <Button onClick={() => (fetching ? fetching.abort() : void fetchNow())}>
          {fetching ? 'Cancel' : schema ? 'Fetch schema again' : 'Fetch schema'}
        </Button>
        <span class="muted grow truncate" role="status">
          {fetching ? 'Fetching the schema…' : state}
        </span>
        {names.length > 1 && (
          <Choice
            label="Operation"
            options={{
              ...(!body.operationName && { '': 'Operation…' }),
              ...Object.fromEntries(names.map((name) => [name, name])),
            }}
            value={body.operationName ?? ''}
            onChange={(operationName) => onChange({ ...body, operationName })}
          />
        )}
      </div>
      {failure && <Alert>No schema was fetched. {failure}</Alert>}
    </>
  );
}

export function GraphqlEditor(props: GraphqlEditorProps): JSX.Element {
  const { request, body, onChange } = props;
  const hasVariables = !request.literalBraces;
  return (
    <>
      <SchemaBar {...props} />
      <CodeEditor
        label="Body"
        hasVariables={hasVariables}
        language="graphql"
        ownLanguage={schemaFor(request)?.language}
        placeholder="query ($id: ID!) { product(id: $id) { name } }"
        value={body.query}
        onChange={(query) =>
          onChange({ ...body, query, operationName: operationFor(query, body.operationName) })
        }
      />
      <span class="muted">Variables</span>
      <JsonEditor
        label="GraphQL variables"
        hasVariables={hasVariables}
        placeholder='{ "id": 1 }'
        value={body.variables}
        onChange={(variables) => onChange({ ...body, variables })}
      />
    </>
  );
}
