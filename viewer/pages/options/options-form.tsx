import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../../core/describe-error';
import { plural } from '../../../core/format-quantity';
import { formatPath, PATH_SYNTAXES } from '../../../core/json/path-syntax';
import { FONT_SIZES } from '../../../core/settings/settings';
import { FileAccessNote } from './file-access-note';
import { settings } from '../../platform/settings';
import { settingsClient } from '../../platform/settings-client';
import { Button } from '../../ui/button';
import { Alert } from '../../ui/message';
import { reportFailure, toast } from '../../ui/toast';
import { CheckRow, ChoiceRow } from './setting-rows';
import { SiteChoices } from './site-choices';

const DEPTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const INDENT_WIDTHS = [2, 3, 4, 8];
const SYNTAXES = ['jsonpath', 'javascript', 'jq', 'pointer'] as const;

function StorageFault(): JSX.Element | null {
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    settingsClient.check().then(
      () => setFault(undefined),
      (error: unknown) => setFault(describeError(error)),
    );
  }, [settings.value]);
  return fault ? <Alert>{fault}</Alert> : null;
}

async function reset(): Promise<void> {
  const old = settings.value;
  await settingsClient.reset();
  toast('The defaults are back.', { action: { label: 'Undo', run: () => settingsClient.change(old) } });
}

export function OptionsForm(): JSX.Element {
  return (
    <div class="options-form">
      <StorageFault />
      <section>
        <h2>Appearance</h2>
        <ChoiceRow
          name="theme"
          label="Theme"
          options={[
            ['system', 'System'],
            ['light', 'Light'],
            ['dark', 'Dark'],
            ['contrast', 'High contrast'],
          ]}
        />
        <ChoiceRow
          name="fontSize"
          label="Font size"
          options={FONT_SIZES.map((size) => [size, `${size} px`])}
        />
        <ChoiceRow
          name="indent"
          label="Indent"
          hint="Also in copied and saved values."
          options={[
            ...INDENT_WIDTHS.map((width) => [' '.repeat(width), `${width} spaces`] as const),
            ['\t', 'Tab'],
          ]}
        />
      </section>
      <section>
        <h2>Documents</h2>
        <ChoiceRow
          name="openDepth"
          label="Opening depth"
          hint="Deeper levels start folded."
          options={[[null, 'All levels'], ...DEPTHS.map((depth) => [depth, plural(depth, 'level')] as const)]}
        />
        <ChoiceRow
          name="pathSyntax"
          label="Path syntax"
          hint={`Paths are copied as ${formatPath(['items', 0, 'sku'], settings.value.pathSyntax)}`}
          options={SYNTAXES.map((syntax) => [syntax, PATH_SYNTAXES[syntax]])}
        />
        <CheckRow
          name="sortKeys"
          label="Sort keys"
          hint="In the view only. Copies keep the server’s order."
        />
        <CheckRow
          name="wrap"
          label="Wrap long strings"
          hint="In the tree. The key w switches it for one tab."
        />
        <CheckRow
          name="lineBreaks"
          label="Show line breaks as lines"
          hint="For stack traces and other text in strings. The key b switches it for one tab."
        />
        <CheckRow
          name="retype"
          label="Retype JSON responses"
          hint="Tells the browser that a JSON page is text, so rows show while it loads. When off, a page shows once it is whole, and JSON Lines may be downloaded."
        />
        <FileAccessNote />
      </section>
      <section>
        <h2>Sites</h2>
        <p class="muted">
          “Always” opens a site’s plain text and octet-stream responses as JSON. “Never” leaves all its pages
          to the browser. The toolbar icon sets these too.
        </p>
        <SiteChoices />
      </section>
      <div>
        <Button icon="undo" onClick={() => reportFailure(reset)}>
          Restore defaults
        </Button>
      </div>
    </div>
  );
}
