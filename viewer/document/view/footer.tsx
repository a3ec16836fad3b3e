import type { JSX } from 'preact';
import { formatBytes } from '../../../core/format-quantity';
import type { Path } from '../../../core/json/path';
import { formatPath } from '../../../core/json/path-syntax';
import type { NodeId } from '../../../core/json/tag';
import { bodyChannel } from '../../../core/messages/document';
import { menuEntries } from '../state/menus';
import { copyPath, copyValue } from '../copy/copy-feature';
import { settings } from '../../platform/settings';
import { Button, IconButton } from '../../ui/button';
import { openMenu } from '../../ui/menu';
import { reportFailure } from '../../ui/toast';
import { useAnswer } from '../../ui/use-answer';
import { hasRows, type ViewerState } from '../state/viewer-state';
import { crumbFaces, ROOT_FACES } from './crumb-faces';

/** More than the footer has room for. */
const LONGEST_PATH = 400;

interface SourcePathProps {
  find: (node: NodeId) => Promise<Path | undefined>;
  node: NodeId;
  /** Stands for a node that is no copy, such as the list of results. */
  children: JSX.Element;
}

/** A query's result has the path that "Copy path" gives: the one in the document. */
function SourcePath({ find, node, children }: SourcePathProps): JSX.Element {
  const { value } = useAnswer(() => find(node), [find, node]);
  return value ? <code>{formatPath(value, settings.value.pathSyntax).slice(-LONGEST_PATH)}</code> : children;
}

function Breadcrumb({ viewer }: { viewer: ViewerState }): JSX.Element {
  const { crumbs = [], depth = 0, node = 0 } = viewer.tree.value.selection.value ?? {};
  const sourcePath = viewer.substitute.value?.sourcePath;
  const syntax = settings.value.pathSyntax;
  const crumb = (node: number, face: string): JSX.Element => (
    <button key={node} type="button" class="crumb" onClick={() => reportFailure(() => viewer.showNode(node))}>
      {face}
    </button>
  );
  const faces = crumbFaces(
    crumbs.map(({ step }) => step),
    syntax,
  );
  const steps = (
    <>
      {crumb(0, ROOT_FACES[syntax])}
      {depth > crumbs.length && '…'}
      {crumbs.map(({ node }, at) => crumb(node, faces[at] ?? ''))}
    </>
  );
  return (
    <div class="breadcrumb" role="group" aria-label="Path">
      <div>
        {sourcePath ? (
          <SourcePath find={sourcePath} node={node}>
            {steps}
          </SourcePath>
        ) : (
          steps
        )}
      </div>
    </div>
  );
}

function Loading({ viewer }: { viewer: ViewerState }): JSX.Element | null {
  const document = viewer.shown.value;
  const { done, bytes, expectedBytes, isRecordList } = document.status.value;
  const { followsEnd } = viewer.tree.value.scroll;
  if (done) return null;
  const isKnown = expectedBytes !== undefined && bytes <= expectedBytes;
  return (
    <div class="inline loading">
      <progress aria-label="Loading" max={expectedBytes} value={isKnown ? bytes : undefined} />
      <span class="muted">
        Loading {formatBytes(bytes)}
        {isKnown && ` of ${formatBytes(expectedBytes)}`}
      </span>
      {isRecordList && (
        <Button
          look="quiet"
          aria-pressed={followsEnd.value}
          onClick={() => (followsEnd.value = !followsEnd.value)}
        >
          Follow the end
        </Button>
      )}
      <Button look="quiet" icon="stop" onClick={() => reportFailure(() => document.use(bodyChannel).stop())}>
        Stop
      </Button>
    </div>
  );
}

export function Footer({ viewer }: { viewer: ViewerState }): JSX.Element {
  const disabled = !hasRows(viewer);
  return (
    <div class="bar document-footer">
      <Breadcrumb viewer={viewer} />
      <Loading viewer={viewer} />
      <div class="document-copy">
        {[copyPath, copyValue].map(({ title, keys, run }) => (
          <Button
            look="quiet"
            title={`${title} (${keys?.[0]})`}
            disabled={disabled}
            onClick={() => reportFailure(() => run(viewer))}
          >
            {title}
          </Button>
        ))}
        <IconButton
          icon="up"
          label="More ways to copy"
          aria-haspopup="menu"
          disabled={disabled}
          onClick={(event) => openMenu('Copy', menuEntries(viewer, 'copy'), event.currentTarget)}
        />
        <IconButton
          icon="panel"
          label="Details"
          aria-pressed={viewer.showsDetails.value}
          disabled={disabled}
          onClick={() => (viewer.showsDetails.value = !viewer.showsDetails.value)}
        />
      </div>
    </div>
  );
}
