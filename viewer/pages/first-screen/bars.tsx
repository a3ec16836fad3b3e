// The toolbar and footer as a document opens with them. A browser test compares each pixel with the viewer's.
import type { JSX } from 'preact';
import type { Path } from '../../../core/json/path';
import type { PathSyntax } from '../../../core/json/path-syntax';
import { LAST_CRUMBS } from '../../../core/tree/row';
import { StatusChip } from '../../client/response/status-chip';
import '../../document/query/query-field.css';
import '../../document/search/search-field.css';
import { crumbFaces, ROOT_FACES } from '../../document/view/crumb-faces';
import '../../document/view/document-view.css';
import { Button } from '../../ui/button';
import { Icon, type IconName } from '../../ui/icon';

const VIEWS = ['Tree', 'Table', 'Raw', 'Changes'];

const iconButton = (icon: IconName): JSX.Element => <Button look="quiet" class="icon-only" icon={icon} />;

export interface Figures {
  status: number;
  bytes?: number;
  totalMs?: number;
}

export const actions = (figures?: Figures): JSX.Element => (
  <>
    {figures && <StatusChip {...figures} expanded={false} onToggle={() => undefined} />}
    {/^https?:/.test(location.href) && (
      <Button icon="edit">
        <span class="wide-only">Resend with edits</span>
      </Button>
    )}
    {iconButton('more')}
  </>
);

export const toolbar = (): JSX.Element => (
  <div class="bar document-toolbar">
    <div class="tabs">
      {VIEWS.map((label, at) => (
        <Button look="quiet" aria-selected={at === 0}>
          {label}
        </Button>
      ))}
    </div>
    <div class="document-fields">
      <div class="search field plain">
        <Icon name="search" />
        <input placeholder="Search" />
        <span class="search-count" />
        <span class="search-tools">
          {['Aa', '.*', <Icon name="settings" />, <Icon name="filter" />].map((face) => (
            <button class="search-option">{face}</button>
          ))}
        </span>
      </div>
      <div class="query field">
        <input placeholder="Query: $.path or jq" />
      </div>
    </div>
    <div class="inline document-actions" />
  </div>
);

export function crumbs(path: Path, syntax: PathSyntax): JSX.Element {
  const crumb = (face: string): JSX.Element => <button class="crumb">{face}</button>;
  return (
    <div>
      {crumb(ROOT_FACES[syntax])}
      {path.length > LAST_CRUMBS && '…'}
      {path.length > 0 && crumbFaces(path.slice(-LAST_CRUMBS), syntax).map(crumb)}
    </div>
  );
}

export const footer = (): JSX.Element => (
  <div class="bar document-footer">
    <div class="breadcrumb" />
    <div class="document-copy">
      <Button look="quiet">Copy path</Button>
      <Button look="quiet">Copy value</Button>
      {iconButton('up')}
      {iconButton('panel')}
    </div>
  </div>
);
