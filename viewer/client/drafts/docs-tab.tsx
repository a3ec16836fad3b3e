import { Description, NamedDescriptions } from '../descriptions/description';
import { ExampleList } from '../examples/example-list';
import type { EditorTab } from '../request/request-tabs';
import type { RequestTab } from './request-tab';

/** A request's description and examples. One that is in no collection has no such tab. */
export function docsTabs(tab: RequestTab): EditorTab[] {
  const { step, saved } = tab.draft.value;
  const fields = step.request.fieldDescriptions?.filter(({ text }) => text) ?? [];
  const hasDocs = Boolean(step.description || step.examples?.length || fields.length);
  if (!saved && !hasDocs) return [];
  const content = (
    <>
      <Description text={step.description} onChange={(description) => tab.edit({ description })} />
      <ExampleList
        step={step}
        shown={tab.session.shown.value}
        onChange={(examples) => tab.edit({ examples })}
      />
      <NamedDescriptions title="Fields" rows={fields} />
    </>
  );
  return [{ id: 'docs', label: 'Docs', badge: hasDocs && '•', content }];
}
