import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ResponseHead } from '../../../core/http/exchange';
import { recordedChannel, type Navigation } from '../../../core/messages/navigation';
import { ResponseDetails } from '../response/response-details';
import { connect } from '../../platform/connect';
import { reportFailure } from '../../ui/toast';

interface PageDetailsProps {
  navigation: Navigation;
  bytes: number;
  /** Cookies, request headers and redirects are shown in the extension's own frame only. */
  isTrusted: boolean;
  onClose: () => void;
}

/** The headers of the response that produced the page. */
export function PageDetails({ navigation, bytes, isTrusted, onClose }: PageDetailsProps): JSX.Element {
  const [recorded, setRecorded] = useState<ResponseHead>();
  useEffect(() => {
    if (isTrusted)
      reportFailure(async () =>
        setRecorded((await connect(recordedChannel).exchange(navigation.id))?.response),
      );
  }, [navigation.id]);
  const head = recorded ?? { ...navigation, headers: navigation.responseHeaders };
  return <ResponseDetails head={head} bytes={bytes} totalMs={navigation.totalMs} onClose={onClose} />;
}
