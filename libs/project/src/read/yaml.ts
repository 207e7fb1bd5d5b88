import { isNode, parseDocument, visit, type Document, type YAMLError } from 'yaml';
import type { Path, Position } from '../problems';
import { printable, text, type Text } from '../text/localised';
import { positionFinder, syntaxError, type Source } from './source';

const MOST_ALIAS_USES = 50_000;

const RUSSIAN_CAUSES: Partial<Record<YAMLError['code'], string>> = {
  BAD_INDENT: 'неверный отступ или не закрыта скобка',
  BLOCK_AS_IMPLICIT_KEY: 'неверный отступ или двоеточие в тексте без кавычек',
  DUPLICATE_KEY: 'поле задано дважды',
  MISSING_CHAR: 'не хватает кавычки, запятой, двоеточия или пробела',
  MULTILINE_IMPLICIT_KEY: 'после имени поля нужны двоеточие и пробел',
  MULTIPLE_DOCS: 'в файле несколько документов',
  TAB_AS_INDENT: 'отступ сделан табуляцией, нужны пробелы',
};

function broken(english: string, russian = printable(english)): Text {
  return text(`ошибка в YAML: ${russian}`, `broken YAML: ${printable(english)}`);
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
    const data: unknown = document.toJS({ maxAliasCount: MOST_ALIAS_USES });
    // The round trip refuses an alias that contains itself, and leaves only what JSON can store.
    return JSON.parse(JSON.stringify(data));
  } catch (error) {
    const [cause = ''] = (error as Error).message.split('\n');
    throw syntaxError(broken(cause, `не удалось раскрыть ссылки (${printable(cause)})`));
  }
}

export function readYaml(content: string): Source {
  const at = positionFinder(content);
  const document = parseDocument(content, { merge: true, prettyErrors: false, logLevel: 'error' });
  const [error] = document.errors;
  if (error) throw syntaxError(broken(error.message, RUSSIAN_CAUSES[error.code]), at(error.pos[0]));
  keepNumberSpelling(document);

  const locate = (path: Path): Position | undefined => {
    const node = document.getIn(path, true);
    if (isNode(node) && node.range) return at(node.range[0]);
    return path.length > 0 ? locate(path.slice(0, -1)) : undefined;
  };
  return { data: dataOf(document), locate };
}
