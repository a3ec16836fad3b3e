/** What each client says of itself, unless the collection sets that header. */
const NEWMANS_OWN = {
  'user-agent': /^PostmanRuntime/,
  accept: /^\*\/\*$/,
  'accept-encoding': /^gzip, deflate, br$/,
  'cache-control': /^no-cache$/,
};
const BROWSERS_OWN = /^(accept-language|pragma|priority|sec-.*)$/;
const FRAMING = /^(connection|content-length|transfer-encoding|postman-token)$/;

const MASKS = [
  [/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/gi, 'UUID'],
  [
    /\b((?:oauth_)?(?:nonce|timestamp|signature)|cnonce|ts|mac|response)=(?!"server-)("[^"]*"|[^&\s]*)/g,
    '$1=MADE',
  ],
  [/\balgorithm="(\w+)"/, 'algorithm=$1'],
];

/** Leaves out what is new at each send. */
function mask(text) {
  const isNow = (milliseconds) => Math.abs(milliseconds - Date.now()) < 3_600_000;
  return MASKS.reduce((masked, [pattern, name]) => masked.replace(pattern, name), text)
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (time) => (isNow(Date.parse(time)) ? 'NOW' : time))
    .replace(/\d{10,13}/g, (time) => (isNow(time * 1000) || isNow(Number(time)) ? 'NOW' : time));
}

function writeRequest({ method, target, headers, body }, reference = headers) {
  const boundary = /boundary="?([^";]+)/.exec(headers['content-type'] ?? '')?.[1];
  const isCompared = (name) => {
    if (name in NEWMANS_OWN) return name in reference && !NEWMANS_OWN[name].test(reference[name]);
    return !FRAMING.test(name) && (!BROWSERS_OWN.test(name) || name in reference);
  };
  // The parameters of Digest and its kin have no order.
  const valueOf = (name) =>
    name === 'authorization' ? headers[name].split(/,? |,/).sort().join(' ') : headers[name];
  const lines = Object.keys(headers)
    .filter(isCompared)
    .sort()
    .map((name) => `${name}: ${valueOf(name)}`);
  const text = [`${method} ${target}`, ...lines, '', body.toString('latin1')].join('\n');
  return mask(boundary ? text.replaceAll(boundary, 'BOUNDARY') : text);
}

/** Whether such a test passes depends on the machine's load. */
const TIMED = /response ?time/i;

const writeTest = ({ request, name, outcome }) =>
  mask(`${TIMED.test(name) ? 'ran' : outcome}: ${request} / ${name}`);

/** Whether `ours` is `theirs`, but for the words that differ between two runs of newman itself. */
function isSame(ours, theirs, again = []) {
  const words = (text) => text.split(/[\s&,;"/=?]+/);
  const others = again.filter((text) => text !== undefined && text !== theirs).map(words);
  if (ours === theirs || others.length === 0) return ours === theirs;
  const steady = words(theirs).filter((word) => others.every((other) => other.includes(word)));
  const rest = words(ours).values();
  return steady.every((word) => {
    for (let next; !(next = rest.next()).done;) if (next.value === word) return true;
    return false;
  });
}

/** Pairs two lists as a diff does, and gives what is left over on each side. */
function findUnpaired(ours, theirs, isPair) {
  const lengths = Array.from({ length: ours.length + 1 }, () => new Uint32Array(theirs.length + 1));
  for (let our = ours.length - 1; our >= 0; our--)
    for (let their = theirs.length - 1; their >= 0; their--)
      lengths[our][their] = isPair(our, their)
        ? lengths[our + 1][their + 1] + 1
        : Math.max(lengths[our + 1][their], lengths[our][their + 1]);
  const unpaired = [];
  for (let our = 0, their = 0; our < ours.length || their < theirs.length;) {
    if (our < ours.length && their < theirs.length && isPair(our, their)) [our, their] = [our + 1, their + 1];
    else if (
      their < theirs.length &&
      (our === ours.length || lengths[our][their + 1] >= lengths[our + 1][their])
    )
      unpaired.push(['newman', theirs[their++]]);
    else unpaired.push(['workbench', ours[our++]]);
  }
  return unpaired;
}

/** The requests and tests that only one side has. `again` are further runs of newman. */
export function findDifferences(ours, theirs, again = []) {
  const theirRequests = theirs.received.map((request) => writeRequest(request));
  const repeats = theirs.received.map((_, at) =>
    again.map(({ received }) => received[at] && writeRequest(received[at])),
  );
  const requests = findUnpaired(ours.received, theirs.received, (our, their) =>
    isSame(
      writeRequest(ours.received[our], theirs.received[their].headers),
      theirRequests[their],
      repeats[their],
    ),
  );
  const tests = findUnpaired(ours.tests, theirs.tests, (our, their) =>
    isSame(
      writeTest(ours.tests[our]),
      writeTest(theirs.tests[their]),
      again.map(({ tests }) => tests[their] && writeTest(tests[their])),
    ),
  );
  return [
    ...requests.map(
      ([side, request]) => `${side} sent ${writeRequest(request, side === 'newman' ? undefined : {})}`,
    ),
    ...tests.map(([side, test]) => `${side} ${writeTest(test)}${test.detail ? `\n${test.detail}` : ''}`),
  ];
}
