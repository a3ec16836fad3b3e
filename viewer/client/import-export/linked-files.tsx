import type { JSX } from 'preact';
import { formatCount, plural } from '../../../core/format-quantity';
import { describeAddress, isWebAddress } from '../../../core/import-export/reading/linked-files';
import { Button } from '../../ui/button';
import { fromFiles, fromWeb, type Followed, type LinkSource } from './follow-links';

const SHOWN_ADDRESSES = 200;

interface LinkedFilesProps {
  read: Followed;
  isFollowing: boolean;
  onFollow: (source: LinkSource) => void;
}

/** The files that a description's `$ref`s name, and the ways to get them. */
export function LinkedFiles({ read, isFollowing, onFollow }: LinkedFilesProps): JSX.Element | null {
  const { order, imported, failures } = read;
  const { unfollowed } = imported;
  if (unfollowed.length === 0) return null;
  const shown = unfollowed.slice(0, SHOWN_ADDRESSES);
  const choose = (webkitdirectory: boolean): void => {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      multiple: true,
      webkitdirectory,
    });
    input.onchange = () => onFollow(fromFiles([...(input.files ?? [])], order.file.name));
    input.click();
  };
  return (
    <div class="interchange-report" role="note">
      <strong>It refers to {plural(unfollowed.length, 'other file')}</strong>
      <ul tabIndex={0} class="api-addresses" aria-label="Other files">
        {shown.map((address) => (
          <li key={address}>
            <code>{describeAddress(address)}</code> <span class="muted">{failures.get(address)}</span>
          </li>
        ))}
        {unfollowed.length > shown.length && (
          <li>And {formatCount(unfollowed.length - shown.length)} more.</li>
        )}
      </ul>
      <span>What is in a file that is not read is left out.</span>
      {isFollowing ? (
        <span role="status">Reading…</span>
      ) : (
        <div class="inline api-buttons">
          {shown.some(isWebAddress) && (
            <Button
              title="Also fetches what these refer to on the same sites"
              onClick={() => onFollow(fromWeb(shown, order.url))}
            >
              Fetch them
            </Button>
          )}
          <Button onClick={() => choose(false)}>Choose files…</Button>
          {!shown.every(isWebAddress) && <Button onClick={() => choose(true)}>Choose their folder…</Button>}
        </div>
      )}
    </div>
  );
}
