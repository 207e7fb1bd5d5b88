import iconv from 'iconv-lite';
import { readSource } from './read-source';

const data = { name: 'Цех № 1', spans: ['3 м'] };
const JSON_TEXT = JSON.stringify(data);
const YAML_TEXT = 'name: Цех № 1\r\nspans: [3 м]\r\n';

describe.each([JSON_TEXT, YAML_TEXT])('%j', (content) => {
  test.each([
    ['utf8', false],
    ['utf8', true],
    ['utf16le', true],
    ['utf16le', false],
    ['utf16be', true],
    ['utf16be', false],
    ['utf32le', true],
    ['windows-1251', false],
  ])('is read as %s, with a mark: %p', (encoding, addBOM) => {
    expect(readSource(iconv.encode(content, encoding, { addBOM })).data).toEqual(data);
  });
});

test('YAML keeps the spelling of an id that looks like a number, and merges anchors', () => {
  expect(readSource('a: &base { id: 1.10, n: 7 }\nb: { <<: *base, n: 8 }').data.b).toEqual({ id: '1.10', n: 8 });
});

const aliasBomb = Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : 'x')}]`).join(
  '\n',
);

test.each([
  ['a trailing comma', '{\n"a": 1,\n}', 'line 3:1 · broken JSON: expected a quoted field name'],
  ['a bare decimal comma', '{"a": 0,7}', 'decimal comma goes in quotes'],
  ['a repeated JSON key', '{"a": {"b": 1, "b": 2}}', 'a.b · the field is given twice'],
  ['a repeated YAML key', 'a: 1\na: 2', 'line 2:1 · broken YAML'],
  ['a tab', 'a:\n\tb: 1', 'broken YAML: indent with spaces'],
  ['two documents', 'a: 1\n---\na: 2', 'multiple documents'],
  ['an alias inside itself', 'a: &x [*x]', 'broken YAML'],
  ['an alias bomb', aliasBomb, 'aliases expand'],
  ['deep nesting', '['.repeat(100_000), 'nested too deeply'],
  ['a workbook', Buffer.from('504b030414000600', 'hex'), 'not a text file'],
  ['mixed encodings', Buffer.concat([Buffer.from('name: Склад '), Buffer.from([0xcf, 0x31])]), 'mixes encodings'],
])('%s is refused', (_name, content, cause) => {
  expect(() => readSource(content)).toThrow(cause);
});
