import type { JSX } from 'preact';
import { formatPath } from '../../../core/json/path-syntax';
import { detailsChannel } from '../../../core/messages/details';
import { settings } from '../../platform/settings';
import { treeOf } from '../state/tree-state';
import { Button } from '../../ui/button';
import { Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import type { Subject } from './section';

const WHAT = {
  json: 'The JSON inside',
  encoded: 'The JSON decoded from',
  jwt: 'The payload of the token in',
};
const LONGEST_PATH = 200;

type Inner = keyof typeof WHAT;

export async function openInner({ viewer, document, node }: Subject, as: Inner): Promise<void> {
  const path = formatPath(await treeOf(document).calls.path(node), settings.value.pathSyntax);
  const inner = document.derived(await document.use(detailsChannel).openInner(node, as), 'inner');
  if (viewer.shown.value !== document) return inner.close();
  const under = viewer.substitute.value;
  const back = (): Promise<void> => {
    viewer.setSubstitute(under);
    return viewer.showNode(node);
  };
  const banner = (
    <Note actions={<Button onClick={() => reportFailure(back)}>Back to the string</Button>}>
      {WHAT[as]} the string at <code>{path.slice(0, LONGEST_PATH)}</code>
    </Note>
  );
  viewer.setSubstitute({ document: inner, under, banner });
  await viewer.showNode(0);
}

export function OpenInner({ subject, as }: { subject: Subject; as: Inner }): JSX.Element {
  return <Button onClick={() => reportFailure(() => openInner(subject, as))}>Open as tree</Button>;
}
