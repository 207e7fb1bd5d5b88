import { damaged } from '../faults';
import { marked, type RunStyle } from './marks';

const RUN = /<((?:\w+:)?)rPr>((?:<(?!\/?(?:\w+:)?rPr)[^<>]*>|\s)*)<\/\1rPr>\s*(<\1t(?:\s[^<>]*)?(?<!\/)>)([^<]*)/g;
const RAISED = /<(?:\w+:)?vertAlign\s[^<>]*["'](?:super|sub)script["']/;
const STRUCK = /<(?:\w+:)?strike(?![^<>]*["'](?:0|false)["'])[\s/>]/;
/** SheetJS would make a cell for each one that a link covers, and a link may cover a whole sheet. */
const LINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;

/** Typed as text, a formula that was never calculated would read as one that gave "". */
const UNCALCULATED =
  /\st=["']str["'](?=[^<>]{0,200}>\s*<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?\s*<\/(?:\w+:)?c>)/g;

const styleOf = (font: string): RunStyle => ({ isRaised: RAISED.test(font), isStruck: STRUCK.test(font) });

const PLAIN_RUN = /(<(?:\w+:)?r>\s*<(?:\w+:)?t(?:\s[^<>]*)?(?<!\/)>)([^<]*)/g;
const STYLED_TEXT = /<(?:\w+:)?c\s(?=[^<>]*?\bt="s")[^<>]*?\bs="(\d+)"[^<>]*>\s*<(?:\w+:)?v>(\d+)/g;

/** What follows each opening of the element `name`. */
const each = (xml: string, name: string): string[] => xml.split(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])`)).slice(1);

/** A run with no font of its own has that of its cell: so Excel saves a text whose first character is struck out. */
export function markRunsByCell(parts: Map<string, string>): void {
  const nameOf = (pattern: RegExp): string => [...parts.keys()].find((name) => pattern.test(name)) ?? '';
  const [styles = '', table] = [parts.get(nameOf(/styles\.xml$/i)), nameOf(/sharedStrings\.xml$/i)];
  const fonts = each(each(styles, 'fonts')[0]?.split(/<\/(?:\w+:)?fonts>/)[0] ?? '', 'font').map(styleOf);
  if (!fonts.some(({ isRaised, isStruck }) => isRaised || isStruck)) return;
  const ofCells = each(each(styles, 'cellXfs')[0] ?? '', 'xf').map(
    (xf) => fonts[Number(/fontId="(\d+)/.exec(xf)?.[1])],
  );
  const ofStrings = new Map<number, RunStyle>();
  for (const xml of parts.values())
    for (const [, cell, string] of xml.matchAll(STYLED_TEXT)) {
      const style = ofCells[Number(cell)];
      if (style?.isRaised || style?.isStruck) ofStrings.set(Number(string), style);
    }
  const strings = parts.get(table)?.split(/(?=<(?:\w+:)?si[\s/>])/);
  const withMarks = strings?.map((item, at) => {
    const style = ofStrings.get(at - 1);
    return style ? item.replace(PLAIN_RUN, (_whole, start: string, run: string) => start + marked(run, style)) : item;
  });
  if (withMarks) parts.set(table, withMarks.join(''));
}

/** A part of an XLSX archive, made ready for SheetJS. */
export function preparedXlsxPart(xml: string): string {
  // SheetJS reads a sheet that breaks off as an empty one.
  if (/<(?:\w+:)?sheetData\s*>/.test(xml) && !/<\/(?:\w+:)?sheetData>/.test(xml)) throw damaged();
  return xml
    .replace(LINK, '')
    .replace(UNCALCULATED, '')
    .replace(RUN, (whole, _prefix, style: string, _tag, run: string) => {
      const start = whole.slice(0, whole.length - run.length);
      return start + marked(run, styleOf(style));
    });
}
