import type { ComponentChild, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { convertBody, withBody } from '../../../core/http/change-body';
import { defaultContentType } from '../../../core/http/encode-body';
import { findHeader } from '../../../core/http/find-header';
import { describePostmanRules, isOverruled } from '../../../core/http/postman-rules';
import { enabledHeaders } from '../../../core/http/prepare-request';
import type { Attachment, Body, Part, RequestDraft } from '../../../core/http/request';
import { Button, IconButton } from '../../ui/button';
import { attachFile, AttachmentName } from './attachment';
import { Choice } from '../../ui/choice';
import { lazy } from '../../ui/lazy';
import { Note } from '../../ui/message';
import { CodeEditor } from '../code/code-editor';
import type { EditorProps } from './editor-props';
import { FieldTable } from './field-table';
import { InheritedAuthContext } from './inherited-auth';
import { JsonEditor } from '../code/json-editor';
import { PairTable } from './pair-table';

const GraphqlEditor = lazy(async () => (await import('../graphql/graphql-editor')).GraphqlEditor);

const KINDS: Record<Body['kind'], string> = {
  none: 'None',
  json: 'JSON',
  text: 'Text',
  form: 'Form',
  multipart: 'Multipart',
  file: 'File',
  graphql: 'GraphQL',
};

export function BodyEditor({ request, onChange }: EditorProps): JSX.Element {
  const { body } = request;
  // Looking at another kind and coming back loses nothing.
  const setAside = useRef(new Map<Body['kind'], { body: Body; became: Body }>());
  const chooseKind = (kind: Body['kind']): void => {
    const earlier = setAside.current.get(kind);
    const sharesText = 'text' in body && earlier && 'text' in earlier.body && earlier.became !== body;
    const became = earlier && !sharesText ? earlier.body : convertBody(body, kind);
    setAside.current.set(body.kind, { body, became });
    onChange(withBody(request, became));
  };
  const headers = request.headers.filter((row) => !isOverruled(row, request));
  const contentType =
    findHeader(enabledHeaders({ ...request, headers }), 'content-type') ?? defaultContentType(body);
  return (
    <>
      <div class="inline">
        <Choice label="Body type" options={KINDS} value={body.kind} onChange={chooseKind} />
        {body.kind !== 'none' && <code class="muted truncate">{contentType}</code>}
      </div>
      {describePostmanRules(request).map((rule) => (
        <Note>{rule}</Note>
      ))}
      {bodyFields(request, (edited) => onChange({ ...request, body: edited }))}
    </>
  );
}

function bodyFields(request: RequestDraft, change: (body: Body) => void): ComponentChild {
  const { body, literalBraces, postmanRules } = request;
  const hasVariables = !literalBraces;
  switch (body.kind) {
    case 'none':
      return (
        <JsonEditor
          label="Body"
          hasVariables={hasVariables}
          value=""
          isJson={false}
          placeholder="No body. Type or paste here to add one."
          onChange={(text) => change({ kind: /^\s*([[{"]|$)/.test(text) ? 'json' : 'text', text })}
        />
      );
    case 'json':
    case 'text':
      return (
        <JsonEditor
          label="Body"
          hasVariables={hasVariables}
          value={body.text}
          isJson={body.kind === 'json'}
          allowsComments={postmanRules}
          onChange={(text) => change({ ...body, text })}
        />
      );
    case 'form':
      return (
        <>
          <PairTable
            noun="Field"
            {...body}
            onChange={(text, disabled) => change({ ...body, text, disabled })}
          />
          <span class="muted">Encoded</span>
          <CodeEditor
            label="Body"
            hasVariables={hasVariables}
            value={body.text}
            onChange={(text) => change({ ...body, text })}
          />
        </>
      );
    case 'multipart':
      return (
        <FieldTable
          noun="Part"
          rows={body.parts}
          renderValue={partValue}
          onChange={(parts) => change({ ...body, parts })}
        />
      );
    case 'file':
      return (
        <div class="inline">
          <Button icon="upload" onClick={() => attachFile((file) => change({ ...body, file }))}>
            Choose file
          </Button>
          {body.file ? (
            <AttachmentName file={body.file} />
          ) : (
            <span class="muted">
              {body.missingPath ? `The collection names ${body.missingPath}` : 'Its bytes become the body.'}
            </span>
          )}
        </div>
      );
    case 'graphql':
      return (
        <InheritedAuthContext.Consumer>
          {(auth) => (
            <GraphqlEditor request={request} body={body} inheritedAuth={auth?.auth} onChange={change} />
          )}
        </InheritedAuthContext.Consumer>
      );
  }
}

function partValue(
  { value, file, type, missingFile }: Part,
  change: (changes: Partial<Part>) => void,
  label: string,
): JSX.Element {
  const part = label.toLowerCase();
  const choose = (chosen: Attachment): void =>
    change(
      missingFile
        ? { file: { ...chosen, type: file?.type || chosen.type }, enabled: true, missingFile: undefined }
        : { file: chosen },
    );
  return (
    <div class="field-cell request-part inline">
      {file ? (
        <AttachmentName file={file} />
      ) : (
        <textarea
          class="grow"
          aria-label={`${label} value`}
          placeholder="Text, or a file"
          spellcheck={false}
          value={value}
          onInput={({ currentTarget }) => change({ value: currentTarget.value })}
        />
      )}
      {!file && type && <code class="muted truncate">{type}</code>}
      {file && !missingFile ? (
        <IconButton icon="edit" label={`Use text for ${part}`} onClick={() => change({ file: undefined })} />
      ) : (
        <IconButton icon="upload" label={`Choose a file for ${part}`} onClick={() => attachFile(choose)} />
      )}
    </div>
  );
}
