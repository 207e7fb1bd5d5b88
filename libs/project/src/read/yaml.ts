import { isNode, parseDocument, visit, type Document, type YAMLError, stringify } from 'yaml';
import { TOO_DEEP } from '../limits';
import type { Path, Position } from '../problems';
import { printable, text, type Text } from '../text/localised';
import { positionFinder, syntaxError, type Source } from './source';
import { requireSoundSize, requireSoundText } from './yaml-size';

const CAUSES: Partial<Record<YAMLError['code'], Text>> = {
  BAD_INDENT: text('неверный отступ или не закрыта скобка', 'wrong indentation, or a bracket is not closed'),
  BLOCK_AS_IMPLICIT_KEY: text(
    'неверный отступ или двоеточие в тексте без кавычек',
    'wrong indentation, or a colon in text without quotes',
  ),
  RESOURCE_EXHAUSTION: TOO_DEEP.message,
  MISSING_CHAR: text('не хватает кавычки, запятой, двоеточия или пробела', 'a quote, comma, colon or space is missing'),
  MULTILINE_IMPLICIT_KEY: text(
    'после имени поля нужны двоеточие и обычный пробел',
    'a field name needs a colon and an ordinary space after it',
  ),
  MULTIPLE_DOCS: text('в файле несколько документов', 'the file has multiple documents'),
  TAB_AS_INDENT: text('отступ сделан табуляцией, нужны пробелы', 'indent with spaces, not tabs'),
};

function broken({ ru, en }: Text): Text {
  return text(`ошибка в YAML: ${printable(ru)}`, `broken YAML: ${printable(en)}`);
}

// YAML reads the id 1.10 as the number 1.1. Numeric fields accept text, so the spelling can be kept.
function keepNumberSpelling(document: Document): void {
  visit(document, {
    Scalar(_key, node) {
      if (typeof node.value === 'number' && node.source !== String(node.value)) node.value = node.source;
    },
  });
}

function dataOf(document: Document): unknown {
  try {
    const data: unknown = document.toJS({ maxAliasCount: -1 });
    // The round trip leaves only what JSON can store.
    return JSON.parse(JSON.stringify(data));
  } catch (error) {
    const [cause = ''] = (error as Error).message.split('\n');
    throw syntaxError(broken(text(`не удалось раскрыть ссылки (${cause})`, cause)));
  }
}

export function readYaml(content: string): Source {
  requireSoundText(content);
  const at = positionFinder(content);
  const document = parseDocument(content, { merge: true, uniqueKeys: false, prettyErrors: false, logLevel: 'error' });
  const [error] = document.errors;
  if (error) throw syntaxError(broken(CAUSES[error.code] ?? text(error.message, error.message)), at(error.pos[0]));
  requireSoundSize(document, at);
  keepNumberSpelling(document);
  const locate = (path: Path): Position | undefined => {
    const node = document.getIn(path, true);
    if (isNode(node) && node.range) return at(node.range[0]);
    return path.length > 0 ? locate(path.slice(0, -1)) : undefined;
  };
  return { data: dataOf(document), locate };
}

export const yamlText = (data: unknown): string => stringify(data, { aliasDuplicateObjects: false, lineWidth: 120 });
