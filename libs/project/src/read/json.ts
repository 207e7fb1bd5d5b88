import {
  findNodeAtLocation,
  getNodePath,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { jsonExcess } from '../limits';
import { InvalidProjectError, MOST_PROBLEMS, type InputProblem, type Path, type Position } from '../problems';
import { text, type Text } from '../text/localised';
import { positionFinder, syntaxError, type Source } from './source';

const UNEXPECTED = text('недопустимые символы', 'unexpected characters');
const CAUSES: Partial<Record<string, Text>> = {
  InvalidSymbol: text(
    'недопустимые символы; текст пишется в прямых двойных кавычках',
    'unexpected characters; text goes in straight double quotes',
  ),
  InvalidNumberFormat: text('неверно записано число', 'malformed number'),
  PropertyNameExpected: text(
    'ожидается имя поля в кавычках; нет ли лишней запятой?',
    'expected a quoted field name; is there a stray comma?',
  ),
  ValueExpected: text('ожидается значение', 'expected a value'),
  ColonExpected: text('ожидается двоеточие', 'expected a colon'),
  CommaExpected: text('ожидается запятая', 'expected a comma'),
  CloseBraceExpected: text('не закрыта скобка {', 'a { is not closed'),
  CloseBracketExpected: text('не закрыта скобка [', 'a [ is not closed'),
  EndOfFileExpected: text('лишний текст после конца данных', 'text after the end of the data'),
  InvalidCommentToken: text('комментарии не допускаются', 'comments are not allowed'),
  UnexpectedEndOfString: text('не закрыта кавычка', 'a quote is not closed'),
};
const DECIMAL_COMMA = text(
  'число с запятой пишется в кавычках: "0,7"',
  'a number with a decimal comma goes in quotes: "0,7"',
);

function causeOf({ error, offset }: ParseError, content: string): Text {
  if (offset >= 2 && /^\d,\d/.test(content.slice(offset - 2, offset + 1))) return DECIMAL_COMMA;
  return CAUSES[printParseErrorCode(error)] ?? UNEXPECTED;
}

// JSON.parse keeps the last of two equal keys, which would hide the value that the author sees first.
function repeatedKeys({ children = [] }: Node, found: Node[] = []): Node[] {
  const seen = new Set<unknown>();
  for (const child of children) {
    const key = child.type === 'property' ? child.children?.[0] : undefined;
    if (key && seen.size === seen.add(key.value).size) found.push(key);
    else if (child.children) repeatedKeys(child, found);
  }
  return found;
}

function readWithPositions(content: string): Source {
  const at = positionFinder(content);
  const errors: ParseError[] = [];
  const tree = parseTree(content, errors, { disallowComments: true, allowEmptyContent: true });
  // Later syntax errors are mostly echoes of the first.
  const [error] = errors;
  if (error) {
    const cause = causeOf(error, content);
    throw syntaxError(text(`ошибка в JSON: ${cause.ru}`, `broken JSON: ${cause.en}`), at(error.offset));
  }
  if (!tree) return { data: null };
  const repeated = repeatedKeys(tree)
    .slice(0, MOST_PROBLEMS + 1)
    .map((key): InputProblem => ({
      code: 'duplicate',
      path: getNodePath(key),
      position: at(key.offset),
      message: text('поле задано дважды', 'the field is given twice'),
    }));
  if (repeated.length > 0) throw new InvalidProjectError(repeated);

  const locate = (path: Path): Position => {
    const node = findNodeAtLocation(tree, [...path]);
    return node ? at(node.offset) : locate(path.slice(0, -1));
  };
  return { data: JSON.parse(content), locate };
}

const STRINGS_AND_KEYS = /"[^"\\]*(?:\\.[^"\\]*)*"\s*:?/g;

function keysIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const inner = Object.values(value);
  return inner.reduce<number>((sum, each) => sum + keysIn(each), Array.isArray(value) ? 0 : inner.length);
}

/** Undefined if the text is broken or repeats a key. */
function readSound(content: string): { data: unknown } | undefined {
  try {
    const data: unknown = JSON.parse(content);
    const written = (content.match(STRINGS_AND_KEYS) ?? []).filter((token) => token.endsWith(':')).length;
    return keysIn(data) === written ? { data } : undefined;
  } catch {
    return undefined;
  }
}

/** Positions cost more than the parsing, so they are found only when a problem asks for one. */
export function readJson(content: string): Source {
  const excess = jsonExcess(content);
  if (excess) throw new InvalidProjectError([{ ...excess, path: [] }]);
  const sound = readSound(content);
  if (!sound) return readWithPositions(content);
  let placed: Source | undefined;
  return {
    ...sound,
    locate: (path) => (placed ??= readWithPositions(content)).locate?.(path) ?? { line: 1, column: 1 },
  };
}
