/** An option under its long name. A URL that stands alone is the option `url`. */
export interface CurlOption {
  name: string;
  value: string;
}

const names = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const SHORT_NAMES = new Map(
  Array.from(
    names(`
      #=progress-bar 0=http1.0 1=tlsv1 4=ipv4 6=ipv6 :=next A=user-agent b=cookie c=cookie-jar C=continue-at d=data
      D=dump-header e=referer E=cert f=fail F=form g=globoff G=get H=header i=include I=head j=junk-session-cookies
      J=remote-header-name k=insecure K=config L=location m=max-time n=netrc N=no-buffer o=output O=remote-name
      p=proxytunnel q=disable r=range R=remote-time s=silent S=show-error T=upload-file u=user U=proxy-user v=verbose
      w=write-out x=proxy X=request y=speed-time Y=speed-limit z=time-cond Z=parallel`),
    (pair) => [pair.charAt(0), pair.slice(2)],
  ),
);

const WITH_VALUE = names(`
  abstract-unix-socket alt-svc aws-sigv4 cacert capath cert cert-type ciphers config connect-timeout connect-to
  continue-at cookie cookie-jar crlfile curves data data-ascii data-binary data-raw data-urlencode delegation
  dns-servers doh-url dump-header etag-compare etag-save expect100-timeout form form-string header hsts interface json
  keepalive-time key key-type limit-rate local-port max-filesize max-redirs max-time netrc-file noproxy oauth2-bearer
  output output-dir parallel-max pass pinnedpubkey preproxy proto proto-default proto-redir proxy proxy-cacert
  proxy-cert proxy-header proxy-key proxy-user range rate referer request request-target resolve retry retry-delay
  retry-max-time socks4 socks4a socks5 socks5-hostname speed-limit speed-time stderr time-cond tls-max tls13-ciphers
  trace trace-ascii unix-socket upload-file url url-query user user-agent variable write-out`);

/** These change what curl prints or saves, or ask for what a browser does anyway, so no note is due. */
export const WITHOUT_EFFECT = names(`
  basic compressed cookie-jar create-dirs disable dump-header fail fail-with-body globoff include no-buffer
  no-progress-meter output output-dir progress-bar remote-header-name remote-name remote-time show-error show-headers
  silent stderr trace trace-ascii trace-time verbose write-out`);

/** Reads curl's arguments: `--name value`, `--name=value`, `-X POST`, `-XPOST` and clusters such as `-sSLd x`. */
export function readOptions(words: readonly string[]): CurlOption[] {
  const options: CurlOption[] = [];
  const rest = words.values();
  const add = (name: string, written: string, attached: string | undefined): void => {
    const value = WITH_VALUE.has(name) ? (attached ?? rest.next().value) : '';
    if (value === undefined) throw new Error(`The option ${written} has no value. Copy the whole command.`);
    options.push({ name, value });
  };
  for (const word of rest) {
    const [, long, attached] = /^--([^=]+)(?:=([^]*))?$/.exec(word) ?? [];
    if (long) add(long, word, attached);
    else if (!word.startsWith('-')) add('url', word, word);
    else if (word !== '--') {
      for (let at = 1; at < word.length; at++) {
        const name = SHORT_NAMES.get(word.charAt(at)) ?? word.charAt(at);
        add(name, word, word.slice(at + 1) || undefined);
        if (WITH_VALUE.has(name)) break;
      }
    }
  }
  return options;
}
