import { printable } from '@normcheck/project';

/** Text for HTML or XML, in an element or an attribute. */
export function escaped(text: string): string {
  return xmlSafe(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Without the characters that XML forbids, which would make Word or Excel refuse the file. */
export function xmlSafe(text: string): string {
  return printable(text).replace(/[\ufffe\uffff]|\p{Cs}/gu, '\ufffd');
}
