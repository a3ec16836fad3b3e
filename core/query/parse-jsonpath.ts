import { jsonpath } from 'json-p3';
import { explainSyntaxError } from './explain-syntax-error';
import { QueryError } from './query-error';
import { COMPARISONS, type Operand, type Query, type Selector, type Test } from './syntax';

const { expressions, selectors } = jsonpath;
type Expression = jsonpath.expressions.FilterExpression;

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const STRING_OR_LEADING_ZERO = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?<=[\s=<>(,?!&|])0(?=[.eE])/gs;

/** json-p3 refuses `0.5`. It gets `1.5` instead, and every number is read from the text as typed. */
const hideLeadingZeros = (text: string): string =>
  text.replace(STRING_OR_LEADING_ZERO, (found) => (found === '0' ? '1' : found));

/** Turns json-p3's classes into plain syntax, and refuses what its parser lets through against the RFC. */
class Translator {
  constructor(private readonly text: string) {}

  query(path: jsonpath.JSONPathQuery, isRelative: boolean): Query {
    const segments = path.segments.map((segment) => ({
      descends: segment.token.kind === jsonpath.TokenKind.DDOT,
      selectors: segment.selectors.map((selector) => this.selector(selector)),
    }));
    return { isRelative, segments };
  }

  private selector(selector: jsonpath.JSONPathSelector): Selector {
    if (selector instanceof selectors.NameSelector) return { type: 'name', name: selector.name };
    if (selector instanceof selectors.IndexSelector) return { type: 'index', index: selector.index };
    if (selector instanceof selectors.SliceSelector)
      return { type: 'slice', start: selector.start, stop: selector.stop, step: selector.step };
    if (selector instanceof selectors.FilterSelector)
      return { type: 'filter', test: this.test(selector.expression.expression) };
    return { type: 'wildcard' };
  }

  private test(expression: Expression): Test {
    if (expression instanceof expressions.PrefixExpression)
      return { type: 'not', test: this.test(expression.right) };
    if (expression instanceof expressions.FilterQuery)
      return { type: 'exists', query: this.subquery(expression) };
    if (expression instanceof expressions.InfixExpression) {
      const { left, right } = expression;
      const operator = COMPARISONS.find((comparison) => comparison === expression.operator);
      if (operator)
        return { type: 'compare', operator, left: this.operand(left), right: this.operand(right) };
      const type = expression.operator === '&&' ? 'and' : 'or';
      return { type, left: this.test(left), right: this.test(right) };
    }
    if (expression instanceof expressions.FunctionExtension) {
      const [text, pattern] = expression.args;
      if ((expression.name === 'match' || expression.name === 'search') && text && pattern)
        return { type: expression.name, text: this.operand(text), pattern: this.operand(pattern) };
    }
    throw new QueryError('This value must be compared with something.', expression.token.index);
  }

  private operand(expression: Expression): Operand {
    const { index, value } = expression.token;
    if (expression instanceof expressions.FilterQuery)
      return { type: 'value', query: this.subquery(expression) };
    if (expression instanceof expressions.NullLiteral) return { type: 'literal', value: null };
    if (expression instanceof expressions.StringLiteral || expression instanceof expressions.BooleanLiteral)
      return { type: 'literal', value: expression.value };
    if (expression instanceof expressions.NumberLiteral) {
      const number = this.text.slice(index, index + value.length);
      if (!NUMBER.test(number)) throw new QueryError(`${number} is not a JSON number.`, index);
      return { type: 'literal', value: { number } };
    }
    if (expression instanceof expressions.FunctionExtension) {
      const { name, args } = expression;
      if (name === 'length' && args[0]) return { type: name, of: this.operand(args[0]) };
      if ((name === 'count' || name === 'value') && args[0] instanceof expressions.FilterQuery)
        return { type: name, query: this.subquery(args[0]) };
    }
    throw new QueryError('A condition cannot be compared. Join conditions with && or ||.', index);
  }

  private subquery(expression: jsonpath.expressions.FilterQuery): Query {
    return this.query(expression.path, expression instanceof expressions.RelativeQuery);
  }
}

/** Reads RFC 9535 JSONPath. Throws a `QueryError`. */
export function parseJsonPath(text: string): Query {
  try {
    return new Translator(text).query(jsonpath.compile(hideLeadingZeros(text)), false);
  } catch (error) {
    if (error instanceof jsonpath.JSONPathError) throw explainSyntaxError(text, error);
    if (error instanceof RangeError) throw new QueryError('This query is nested too deeply.', 0);
    throw error;
  }
}
