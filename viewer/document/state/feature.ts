import type { ComponentType } from 'preact';
import type { CommandGroupOn, CommandOn } from './command';
import type { ViewerState, ViewId } from './viewer-state';

export type Command = CommandOn<ViewerState>;
export type CommandGroup = CommandGroupOn<ViewerState>;
export type Part = ComponentType<{ viewer: ViewerState }>;

export interface View {
  id: ViewId;
  label: string;
  /** Fills a flex column. */
  Component: Part;
}

/** All that a folder adds to the document view. What it imports statically delays first rows: use `lazy`. */
export interface Feature {
  /** Groups of one title become one, whichever features give them. */
  groups?: CommandGroup[];
  /** A tab of the toolbar. */
  view?: View;
  /** A field of the toolbar. */
  Field?: Part;
  /** Starts what runs unasked beside a viewer, until `viewer.ended`. Its failure is not reported. */
  attach?: (viewer: ViewerState) => Promise<unknown> | undefined;
  /** Stands above the view, with the document's notices. */
  Notice?: Part;
  /** A pane beside the view. */
  pane?: { isShown: (viewer: ViewerState) => boolean; Component: Part };
}

/** The command that switches to a view, in the group that all views share. */
export const showingView = (id: ViewId, command: Omit<Command, 'run'>): CommandGroup => ({
  title: 'Views',
  commands: [
    {
      ...command,
      run(viewer) {
        viewer.view.value = id;
        requestAnimationFrame(() => viewer.focusView());
      },
    },
  ],
});
