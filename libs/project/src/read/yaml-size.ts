import { CST, isAlias, isCollection, isMap, isPair, isScalar, Lexer, type Document } from 'yaml';
import { LIMITS, TOO_DEEP, TOO_MANY_VALUES, tooMany } from '../limits';
import { InvalidProjectError, type Fault, type Position } from '../problems';
import { text } from '../text/localised';

interface Size {
  values: number;
  depth: number;
}

const CHARACTERS_PER_VALUE = 20;
const MOST_TOKENS = 1_500_000;
const TOO_LONG: Fault = {
  code: 'too-large',
  message: text(
    `файл YAML больше ${LIMITS.yamlMegabytes} МБ или ${MOST_TOKENS} лексем; сохраните проект как JSON`,
    `the YAML file is over ${LIMITS.yamlMegabytes} MB or ${MOST_TOKENS} tokens; write the project as JSON`,
  ),
};
const REPEATED: Fault = {
  code: 'syntax',
  message: text('ошибка в YAML: поле задано дважды', 'broken YAML: the field is given twice'),
};
const ENDLESS: Fault = {
  code: 'syntax',
  message: text('ошибка в YAML: ссылка содержит саму себя', 'broken YAML: an alias contains itself'),
};

/** Looks at the text before it is parsed, which takes some 500 bytes for each token. */
export function requireSoundText(content: string): void {
  const refuse = (fault: Fault): never => {
    throw new InvalidProjectError([{ ...fault, path: [] }]);
  };
  if (content.length > LIMITS.yamlMegabytes * 1024 * 1024) refuse(TOO_LONG);
  let [tokens, anchors, brackets, dashes, isScalarNext] = [0, 0, 0, 0, false];
  for (const source of new Lexer().lex(content)) {
    const type: string | null = isScalarNext ? null : CST.tokenType(source);
    isScalarNext = type === 'scalar';
    if (type === 'space' || isScalarNext) continue;
    if (type?.startsWith('flow-'))
      brackets = type === 'flow-error-end' ? 0 : brackets + (type.endsWith('-start') ? 1 : -1);
    dashes = type === 'seq-item-ind' || type === 'explicit-key-ind' ? dashes + 1 : 0;
    if (Math.max(brackets, dashes) > LIMITS.nesting) refuse(TOO_DEEP);
    if (++tokens > MOST_TOKENS) refuse(TOO_LONG);
    if (type === 'anchor' && ++anchors > LIMITS.yamlAliases)
      refuse(tooMany(text('слишком много якорей YAML', 'YAML anchors'), LIMITS.yamlAliases));
  }
}

/**
 * Measures a document as its aliases would expand it, without expanding them.
 * Repeated keys are found here too: the parser's own search compares every pair.
 */
export function requireSoundSize(document: Document, at: (offset: number) => Position): void {
  const anchors = new Map<string, Size | 'open'>();
  let aliases = 0;
  const refuse = (fault: Fault, { range }: { range?: readonly number[] | null }): never => {
    throw new InvalidProjectError([{ ...fault, path: [], position: at(range?.[0] ?? 0) }]);
  };
  const sizeOf = (node: unknown, level: number): Size => {
    if (isAlias(node)) {
      if (++aliases > LIMITS.yamlAliases)
        refuse(tooMany(text('слишком много ссылок YAML', 'YAML aliases'), LIMITS.yamlAliases), node);
      const target = anchors.get(node.source) ?? { values: 1, depth: 0 };
      return target === 'open' ? refuse(ENDLESS, node) : target;
    }
    if (!isCollection(node) && !isScalar(node)) return { values: 0, depth: 0 };
    if (isCollection(node) && level >= LIMITS.nesting) refuse(TOO_DEEP, node);
    const size = {
      values: isScalar(node) ? 0.5 + String(node.value).length / CHARACTERS_PER_VALUE : 1,
      depth: Number(isCollection(node)),
    };
    if (node.anchor) anchors.set(node.anchor, 'open');
    const keys = new Set<string>();
    for (const item of isCollection(node) ? node.items : []) {
      const key =
        isMap(node) && isPair(item) && isScalar(item.key) && typeof item.key.value !== 'symbol' ? item.key : undefined;
      if (key && keys.size === keys.add(String(key.value)).size) refuse(REPEATED, key);
      for (const inner of (isPair(item) ? [item.key, item.value] : [item]).map((part) => sizeOf(part, level + 1)))
        [size.values, size.depth] = [size.values + inner.values, Math.max(size.depth, inner.depth + 1)];
      if (size.values > LIMITS.values) refuse(aliases > 0 ? expanded(TOO_MANY_VALUES) : TOO_MANY_VALUES, node);
      if (level + size.depth > LIMITS.nesting) refuse(TOO_DEEP, node);
    }
    if (node.anchor) anchors.set(node.anchor, size);
    return size;
  };
  sizeOf(document.contents, 0);
}

const expanded = ({ code, message }: Fault): Fault => ({
  code,
  message: text(`после раскрытия ссылок YAML ${message.ru}`, `the YAML aliases expand to ${message.en}`),
});
