import type { JSX } from 'preact';
import { detailsChannel } from '../../../core/messages/details';
import type { Jwt, TimeClaim } from '../../../core/values/jwt';
import type { EncodedReading, Reading } from '../../../core/values/readings';
import type { Moment } from '../../../core/values/time';
import { fileNameOf } from '../state/connection/file-name';
import { Button } from '../../ui/button';
import { saveFile } from '../../ui/files';
import { reportFailure } from '../../ui/toast';
import { briefLocalTime, fromNow, localTime, wallTime } from './format-time';
import { fetchImage, ImagePreview } from './image-preview';
import { OpenInner } from './open-inner';
import { PlainText } from './plain-text';
import { Facts, Section, type Subject } from './section';
import { Swatch } from './swatch';

const CLAIM_NAMES: Record<TimeClaim, string> = { iat: 'Issued', nbf: 'Not before', exp: 'Expires' };
const LONGEST_DECODED = 4000;

function TimeSection({ moment }: { moment: Moment }): JSX.Element {
  const { milliseconds, form, has } = moment;
  const facts: [string, string][] =
    has === 'zone'
      ? [
          ['Local', localTime(milliseconds)],
          ['UTC', new Date(milliseconds).toISOString()],
          ['From now', fromNow(milliseconds)],
        ]
      : [['No zone', wallTime(moment)]];
  return (
    <Section title={`As a time (${form})`}>
      <Facts facts={facts} />
    </Section>
  );
}

function JwtSection({ subject, jwt }: { subject: Subject; jwt: Jwt }): JSX.Element {
  const times = jwt.times.map(({ claim, milliseconds }): [string, JSX.Element] => [
    CLAIM_NAMES[claim],
    <>
      <div>{briefLocalTime(milliseconds)}</div>
      <span class="muted">{fromNow(milliseconds)}</span>{' '}
      {claim === 'exp' && milliseconds < Date.now() && <span class="badge danger">expired</span>}
    </>,
  ]);
  return (
    <>
      <Section title="JSON Web Token">
        <Facts facts={[...times, ['Signature', jwt.isSigned ? 'Not verified' : 'None']]} />
      </Section>
      <Section title="Payload" actions={<OpenInner subject={subject} as="jwt" />}>
        <PlainText text={jwt.payload} />
      </Section>
      <Section title="Header">
        <PlainText text={jwt.header} />
      </Section>
    </>
  );
}

function EncodedSection({ subject, reading }: { subject: Subject; reading: EncodedReading }): JSX.Element {
  const { isDataUrl, imageType, text, isJson } = reading;
  const decode = (): Promise<Blob> => subject.document.use(detailsChannel).decode(subject.node);
  const extension = imageType?.replace(/^image\/|\+.*/g, '') ?? (isJson ? 'json' : text ? 'txt' : 'bin');
  const save = async (): Promise<void> =>
    saveFile(await decode(), fileNameOf(subject.document.name, 'decoded', extension));
  const actions = (
    <>
      {isJson && <OpenInner subject={subject} as="encoded" />}
      <Button onClick={() => reportFailure(save)}>Save…</Button>
    </>
  );
  return (
    <Section title={isDataUrl ? 'As a data URL' : 'As base64'} actions={actions}>
      {imageType && <ImagePreview load={decode}>{imageType}</ImagePreview>}
      {!imageType && text && <PlainText text={text.slice(0, LONGEST_DECODED).toWellFormed()} />}
      {!imageType && text && text.length > LONGEST_DECODED && (
        <span class="muted">This is the start. Save it to read it all.</span>
      )}
      {!imageType && !text && <span class="muted">Bytes that are neither text nor an image.</span>}
    </Section>
  );
}

export function ReadingSection({ subject, reading }: { subject: Subject; reading: Reading }): JSX.Element {
  switch (reading.type) {
    case 'time':
      return <TimeSection moment={reading.moment} />;
    case 'jwt':
      return <JwtSection subject={subject} jwt={reading.jwt} />;
    case 'encoded':
      return <EncodedSection subject={subject} reading={reading} />;
    case 'json':
      return <Section title="Holds JSON" actions={<OpenInner subject={subject} as="json" />} />;
    case 'colour':
      return (
        <Section title="As a colour">
          <Swatch colour={reading.colour} />
        </Section>
      );
    case 'rounded':
      return (
        <Section title="Beyond a double">
          <span>
            <code>JSON.parse</code> would read it as <code>{reading.double}</code>.
          </span>
        </Section>
      );
    case 'image-link':
      return (
        <Section title="Image">
          <ImagePreview load={(signal) => fetchImage(reading.url, signal)}>
            Fetches it from {URL.parse(reading.url)?.host}
          </ImagePreview>
        </Section>
      );
  }
}
