/** The text between two `###` lines, sorted by what each line is. */
export interface HttpBlock {
  /** What follows its `###`. */
  title: string;
  comments: string[];
  /** `# @name value` lines. */
  directives: { name: string; value: string }[];
  variables: { name: string; value: string }[];
  /** The request's first line, with those that go on with its URL. Empty if there is no request. */
  requestLine: string;
  headerLines: string[];
  bodyLines: string[];
  scripts: { before: string; after: string };
  /** Lines that mean something to some client, and nothing here. */
  leftOut: { line: number; text: string }[];
}

const SEPARATOR = /^\s*###+(.*)/;
const COMMENT = /^\s*(?:#|\/\/)+ ?(.*)/;
const DIRECTIVE = /^\s*@([\w-]+)(?:\s*=\s*|\s+|$)(.*)/;
const VARIABLE = /^\s*@([^\s=:]+)\s*:?=(.*)/;
const KNOWN_METHOD =
  /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|TRACE|CONNECT|GRAPHQL|WEBSOCKET|GRPC|curl(?:\.exe)?)\s+\S/i;
const URL_START =
  /^(?:[A-Z]{2,20}\s+)?(?:[a-z][a-z\d+.-]*:\/\/|\{\{[^{}]+\}\}|\/\S|localhost\b|[\w.-]+(?:\.[a-z]{2,}|:\d+)\/)/;
const HEADER = /^\s*(?:[\w!#$%&'*+.^`|~-]|\{\{[^{}]*\}\})+\s*:/;
/** A script file, a file for the response, an earlier response, or one of httpyac's assertions. */
const AFTER_BODY = /^(?:> +\S+\.[cm]?js\s*$|>>!? +\S|<> +\S|\?\? )/;
const NEXT_REQUEST =
  /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS) +(?:https?:\/\/|\{\{|\/)\S*(?: HTTP\/\S+)?\s*$/;
const STATUS_LINE = /^HTTP\/[\d.]+ +\d{3}\b/;

class BlockReader {
  readonly block: HttpBlock;
  private place: 'start' | 'url' | 'headers' | 'body' | 'response' = 'start';
  /** The script whose end has not come yet. */
  private open: { moment: 'before' | 'after'; end: string; line: number } | undefined;

  constructor(title: string) {
    this.block = {
      title: title.replace(/#+\s*$/, '').trim(),
      ...{ comments: [], directives: [], variables: [], requestLine: '', headerLines: [], bodyLines: [] },
      ...{ scripts: { before: '', after: '' }, leftOut: [] },
    };
  }

  read(text: string, line: number): void {
    if (this.readScript(text, line) || this.place === 'response') return;
    const comment = COMMENT.exec(text)?.[1];
    if (comment !== undefined) this.readComment(comment, text);
    else if (AFTER_BODY.test(text)) this.block.leftOut.push({ line, text });
    else if (this.place === 'start') this.readStart(text.trim(), line);
    else if (this.place === 'body') this.readBody(text, line);
    else this.readHead(text);
  }

  /** Whether this line starts a request although no `###` came before it. A batch has such lines in its body. */
  endsAt(text: string): boolean {
    if (this.place === 'start' || this.open || !NEXT_REQUEST.test(text)) return false;
    return !this.block.headerLines.some((line) =>
      /^content-type: *(?:multipart|message|text|application\/http)/i.test(line),
    );
  }

  /** The comments and variables at its end, which belong to the request that follows. */
  takeTail(): string[] {
    const { bodyLines } = this.block;
    return bodyLines.splice(
      bodyLines.findLastIndex((line) => line.trim() && !COMMENT.test(line) && !VARIABLE.test(line)) + 1,
    );
  }

  finish(): HttpBlock {
    if (this.open) throw new Error(`The script at line ${this.open.line} has no closing ${this.open.end}.`);
    const { bodyLines, variables } = this.block;
    // A request's own variables often follow it, to name a value of its response.
    const firstVariable = variables.length;
    for (let last = bodyLines.at(-1); last !== undefined; last = bodyLines.at(-1)) {
      const [, name, value = ''] = VARIABLE.exec(last) ?? [];
      if (name) variables.splice(firstVariable, 0, { name, value: value.trim() });
      else if (last.trim() && !COMMENT.test(last)) break;
      bodyLines.pop();
    }
    while (bodyLines[0]?.trim() === '') bodyLines.shift();
    return this.block;
  }

  private readScript(text: string, line: number): boolean {
    let code = text;
    if (!this.open) {
      // JetBrains' scripts, and httpyac's, which have a line of two braces at each end.
      const [opening] = /^\s*[<>]\s*\{%|^\{\{(?:[@+]?\w+|[@+])?\s*$/.exec(text) ?? [];
      if (!opening) return false;
      const moment = this.place === 'start' ? 'before' : 'after';
      this.open = { moment, end: opening.endsWith('%') ? '%}' : '}}', line };
      code = text.slice(opening.length);
    }
    const { moment, end } = this.open;
    const endAt = end === '%}' || code.trim() === end ? code.lastIndexOf(end) : -1;
    this.block.scripts[moment] += `${endAt < 0 ? code : code.slice(0, endAt)}\n`;
    if (endAt >= 0) this.open = undefined;
    return true;
  }

  private readComment(comment: string, text: string): void {
    const [, name, value = ''] = DIRECTIVE.exec(comment) ?? [];
    if (this.place === 'body') this.block.bodyLines.push(text);
    else if (this.place !== 'start') this.block.headerLines.push(text.trim());
    else if (name) this.block.directives.push({ name, value: value.trim() });
    else this.block.comments.push(comment.trimEnd());
  }

  private readStart(text: string, line: number): void {
    const [, name, value = ''] = VARIABLE.exec(text) ?? [];
    if (name) this.block.variables.push({ name, value: value.trim() });
    else if (KNOWN_METHOD.test(text) || URL_START.test(text)) {
      this.block.requestLine = text;
      this.place = /^curl/i.test(text) ? 'body' : 'url';
    } else if (text) this.block.leftOut.push({ line, text });
    if (STATUS_LINE.test(text)) this.place = 'response';
  }

  private readHead(text: string): void {
    const goesOn = /^\s*[?&]/.test(text) || (/^\s+[^\s{[]/.test(text) && !HEADER.test(text));
    if (!text.trim()) this.place = 'body';
    else if (this.place === 'url' && goesOn) this.block.requestLine += text.trim().replace(/^HTTP\//, ' $&');
    else if (/^\s*(?:\{(?!\{)|\[|<)/.test(text)) {
      // The blank line before a body is easily forgotten.
      this.place = 'body';
      this.block.bodyLines.push(text);
    } else {
      this.place = 'headers';
      this.block.headerLines.push(text.trim());
    }
  }

  private readBody(text: string, line: number): void {
    const { bodyLines, leftOut } = this.block;
    const isMultipart = (): boolean => bodyLines.some((earlier) => earlier.startsWith('--'));
    if (STATUS_LINE.test(text) && !isMultipart()) {
      leftOut.push({ line, text });
      this.place = 'response';
    } else bodyLines.push(text);
  }
}

export function splitHttpFile(text: string): HttpBlock[] {
  const blocks: HttpBlock[] = [];
  let reader = new BlockReader('');
  for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
    const title = SEPARATOR.exec(line)?.[1];
    if (title !== undefined || reader.endsAt(line)) {
      const tail = title === undefined ? reader.takeTail() : [];
      blocks.push(reader.finish());
      reader = new BlockReader(title ?? '');
      for (const earlier of tail) reader.read(earlier, at);
    }
    if (title === undefined) reader.read(line, at + 1);
  }
  return [...blocks, reader.finish()];
}

export const commentIn = (line: string): string | undefined => COMMENT.exec(line)?.[1];
export const isHeaderLine = (line: string): boolean => HEADER.test(line);
