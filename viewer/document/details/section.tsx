import type { ComponentChildren, JSX } from 'preact';
import type { NodeId } from '../../../core/json/tag';
import type { OpenDocument } from '../state/connection/open-document';
import type { ViewerState } from '../state/viewer-state';

/** The node that the pane describes. */
export interface Subject {
  viewer: ViewerState;
  document: OpenDocument;
  node: NodeId;
}

interface SectionProps {
  title: string;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

export function Section({ title, actions, children }: SectionProps): JSX.Element {
  return (
    <div class="details-section" role="group" aria-label={title}>
      <div class="details-heading inline">
        <strong>{title}</strong>
        {actions}
      </div>
      {children}
    </div>
  );
}

export function Facts({ facts }: { facts: [name: string, value: ComponentChildren][] }): JSX.Element {
  return (
    <dl class="details-facts">
      {facts.map(([name, value]) => (
        <>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </>
      ))}
    </dl>
  );
}
