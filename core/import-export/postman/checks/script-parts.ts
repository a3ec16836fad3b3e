// The functions that an exported script calls. They follow judge-check.ts and RFC 9535, and a test runs them in newman.

export const JUDGING = String.raw`
function fill(text) {
  const filled = pm.variables.replaceIn(text);
  const unknown = /\{\{[\w.$ -]+\}\}/.exec(filled);
  if (unknown) throw new Error(unknown[0] + ' has no value.');
  return filled;
}

function header(name) {
  const rows = pm.response.headers.filter((row) => row.key.toLowerCase() === fill(name).trim().toLowerCase());
  return rows.length ? { text: rows.map((row) => row.value).join(', ') } : undefined;
}

// By their digits, so that long ids are not rounded. NaN if either is no number.
function compareNumbers(...texts) {
  const [a, b] = texts.map((text) => {
    const [, minus, whole, fraction = '', exponent = 0] = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) || [];
    if (!whole) return undefined;
    const digits = (whole + fraction).replace(/^0+/, '');
    const size = digits.length - fraction.length + Number(exponent);
    return { sign: digits ? (minus ? -1 : 1) : 0, size, digits: digits.replace(/0+$/, '') };
  });
  if (!a || !b) return NaN;
  return a.sign - b.sign || a.sign * (a.size - b.size || (a.digits > b.digits) - (a.digits < b.digits));
}

function isEqual({ text, isString }, expected) {
  if (text === expected) return true;
  const written = expected.trim();
  let value;
  try { value = JSON.parse(written); } catch (error) { return text === written; }
  if (isString) return value === text;
  return compareNumbers(text, written) === 0 || text === written.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1');
}

function check(name, find, operator, typed = '') {
  pm.test(name, () => {
    const [found, expected] = [find(), fill(typed)];
    const is = () => isEqual(found, expected) || (found.isStatus && expected.trim().toLowerCase() === found.text[0] + 'xx');
    const order = () => (found.isString ? NaN : compareNumbers(found.text, expected.trim()));
    const passes = {
      is,
      'is-not': () => !is(),
      contains: () => found.text.includes(expected),
      below: () => order() < 0,
      above: () => order() > 0,
      exists: () => true,
      'is-missing': () => false,
    };
    if (found ? !passes[operator]() : operator !== 'is-missing') throw new Error('Found ' + (found ? found.text : 'nothing'));
  });
}`;

export const SELECTING = String.raw`
// Not JSON.parse alone, which would round long numbers and reorder keys.
function parse(text) {
  JSON.parse(text);
  const tokens = text.match(/"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,:[\]{}"]+|[[\]{}]/g);
  let at = 0;
  return (function next() {
    const json = tokens[at++];
    if (json[0] === '"') return { json, text: JSON.parse(json), isString: true };
    if (json !== '[' && json !== '{') return { json, text: json };
    const [keys, children] = [json === '{' ? [] : undefined, []];
    while (tokens[at] !== ']' && tokens[at] !== '}') {
      if (keys) keys.push(next());
      children.push(next());
    }
    const whole = json + children.map((child, i) => (keys ? keys[i].json + ':' : '') + child.json) + tokens[at++];
    return { json: whole, text: whole, keys, children };
  })();
}

function select({ isRelative, segments }, root, current) {
  const descend = (node) => [node, ...(node.children || []).flatMap(descend)];
  const pick = ({ keys, children = [] }, selector) => {
    if (selector.type === 'wildcard') return children;
    if (selector.type === 'filter') return children.filter((child) => holds(selector.test, root, child));
    if (selector.type === 'name') return keys ? children.filter((_, i) => keys[i].text === selector.name).slice(-1) : [];
    if (keys) return [];
    if (selector.type === 'index') return children[selector.index < 0 ? children.length + selector.index : selector.index] || [];
    const { start, stop, step = 1 } = selector;
    const mirror = (bound) => (bound === undefined ? bound : -bound - 1);
    const range = step > 0 ? children.slice(start, stop) : [...children].reverse().slice(mirror(start), mirror(stop));
    return range.filter((_, i) => i % step === 0);
  };
  return segments.reduce(
    (nodes, { descends, selectors }) =>
      (descends ? nodes.flatMap(descend) : nodes).flatMap((node) => selectors.flatMap((selector) => pick(node, selector))),
    [isRelative ? current : root],
  );
}

// Takes a parsed JSONPath. Several matches count as an array of them.
function json(query) {
  json.root = json.root || parse(pm.response.text().replace(/^\ufeff/, ''));
  const nodes = select(JSON.parse(fill(query)), json.root);
  return nodes.length > 1 ? { text: '[' + nodes.map((node) => node.json) + ']' } : nodes[0];
}

function capture(variable, find) {
  pm.test('Capture ' + variable, () => {
    pm.environment.unset(variable);
    const found = find();
    if (!found) throw new Error('Found nothing');
    pm.environment.set(variable, found.text);
  });
}`;

export const FILTERING = String.raw`
function holds(test, root, current) {
  const inner = (part) => holds(part, root, current);
  const valueOf = ({ type, value, of, query }) => {
    if (type === 'literal') return parse(value && value.number ? value.number : JSON.stringify(value));
    if (type === 'length') {
      const node = valueOf(of);
      const parts = node && (node.isString ? [...node.text] : node.children);
      return parts && parse(String(parts.length));
    }
    const nodes = select(query, root, current);
    return type === 'count' ? parse(String(nodes.length)) : nodes.length === 1 ? nodes[0] : undefined;
  };
  if (test.type === 'not') return !inner(test.test);
  if (test.type === 'and') return inner(test.left) && inner(test.right);
  if (test.type === 'or') return inner(test.left) || inner(test.right);
  if (test.type === 'exists') return select(test.query, root, current).length > 0;
  const [a = {}, b = {}] = [valueOf(test.left || test.text), valueOf(test.right || test.pattern)];
  const areStrings = Boolean(a.isString && b.isString);
  if (test.type !== 'compare')
    return areStrings && new RegExp(test.type === 'match' ? '^(?:' + b.text + ')$' : b.text, 'u').test(a.text);
  const order = areStrings ? (a.text > b.text) - (a.text < b.text) : compareNumbers(a.json, b.json);
  const same = order === 0 || a.json === b.json || Boolean(a.children && b.children && require('lodash').isEqual(JSON.parse(a.json), JSON.parse(b.json)));
  return { '==': same, '!=': !same, '<': order < 0, '<=': same || order < 0, '>': order > 0, '>=': same || order > 0 }[test.operator];
}`;
