import type { ComponentChild, ComponentChildren, JSX } from 'preact';
import { useContext, useId, useState } from 'preact/hooks';
import { isSocketUrl } from '../../../core/http/browser-limits';
import { readPairs, splitUrl, withQuery } from '../../../core/http/encoded-pairs';
import { HEADER_SYNTAX } from '../../../core/http/field-text';
import { pathVariableNames } from '../../../core/http/path-variables';
import { enabledHeaders } from '../../../core/http/prepare-request';
import type { InheritedAuth } from '../../../core/saved/inheritance';
import { Tabs, type Tab } from '../../ui/tabs';
import { AuthEditor } from './auth-editor';
import { BodyEditor } from './body-editor';
import type { EditorProps } from './editor-props';
import { FieldTable } from './field-table';
import { InheritedAuthContext } from './inherited-auth';
import { OptionsEditor } from './options-editor';
import { PairTable } from './pair-table';
import { PathVariableTable } from './path-variable-table';
import './request.css';

export interface EditorTab extends Tab<string> {
  content: ComponentChildren;
}

const IS_SET = '•';
const COMMON_HEADERS = [
  'Accept',
  'Accept-Encoding',
  'Accept-Language',
  'Authorization',
  'Cache-Control',
  'Content-Type',
  'Cookie',
  'Host',
  'Idempotency-Key',
  'If-Match',
  'If-None-Match',
  'Origin',
  'Range',
  'Referer',
  'User-Agent',
  'X-Requested-With',
];

function HeadersEditor({ request, onChange }: EditorProps): JSX.Element {
  const suggestions = useId();
  return (
    <>
      <FieldTable
        noun="Header"
        rows={request.headers}
        syntax={HEADER_SYNTAX}
        suggestions={suggestions}
        onChange={(headers) => onChange({ ...request, headers })}
      />
      <datalist id={suggestions}>
        {COMMON_HEADERS.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <p class="muted">
        Unless you set them here, the browser adds its own Accept, Accept-Encoding, Accept-Language and
        User-Agent
        {request.useCookies && ', and your cookies for the site'}.
      </p>
    </>
  );
}

function ownTabs(props: EditorProps, inherited?: InheritedAuth): EditorTab[] {
  const { request, onChange } = props;
  const { query } = splitUrl(request.url);
  const parameters: ComponentChild = (
    <>
      <PairTable
        noun="Parameter"
        text={query}
        disabled={request.disabledParameters}
        onChange={(text, disabledParameters) =>
          onChange({ ...request, url: withQuery(request.url, text), disabledParameters })
        }
      />
      <PathVariableTable {...props} />
    </>
  );
  const auth = request.auth.kind === 'inherit' && inherited ? inherited.auth : request.auth;
  const hasOptions = !request.useCookies || !request.followRedirects || request.literalBraces;
  const tabs = [
    {
      id: 'params',
      label: 'Params',
      badge: readPairs(query).length + pathVariableNames(request.url).length,
      content: parameters,
    },
    {
      id: 'headers',
      label: 'Headers',
      badge: enabledHeaders(request).length,
      content: <HeadersEditor {...props} />,
    },
    {
      id: 'body',
      label: 'Body',
      badge: request.body.kind !== 'none' && IS_SET,
      content: <BodyEditor {...props} />,
    },
    {
      id: 'auth',
      label: 'Auth',
      badge: auth.kind !== 'none' && IS_SET,
      content: (
        <AuthEditor
          auth={request.auth}
          inherited={inherited}
          onChange={(edited) => onChange({ ...request, auth: edited })}
        />
      ),
    },
    { id: 'options', label: 'Options', badge: hasOptions && IS_SET, content: <OptionsEditor {...props} /> },
  ];
  return isSocketUrl(request.url) ? tabs.filter(({ id }) => id !== 'body') : tabs;
}

/** All of a request but its method and URL. */
export function RequestTabs({
  extraTabs = [],
  ...props
}: EditorProps & { extraTabs?: readonly EditorTab[] }): JSX.Element {
  const [chosen, setChosen] = useState<string>();
  const tabs = [...ownTabs(props, useContext(InheritedAuthContext)), ...extraTabs];
  const wanted = chosen ?? (props.request.body.kind === 'none' ? 'params' : 'body');
  const tab = tabs.find(({ id }) => id === wanted) ?? tabs[0];
  return (
    <>
      <div class="bar">
        <Tabs label="Parts of the request" tabs={tabs} selected={tab?.id ?? ''} onSelect={setChosen} />
      </div>
      <div key={tab?.id} class="request-tab column grow" role="tabpanel" onFocusIn={() => setChosen(tab?.id)}>
        {tab?.content}
      </div>
    </>
  );
}
