import { MOST_CELLS, MOST_ROWS, tooManyCells } from '../size';
import { marked, type RunStyle } from './marks';

const TEXT_STYLE = /<style:style\s([^<>]*)>\s*<style:text-properties\s([^<>]*)>/g;
const SPAN = /(<text:span\s[^<>]*?text:style-name="([^"<>]*)"[^<>/]*>)((?:[^<]|<text:s\b[^<>]*\/>)*)/g;
const ROW_OR_CELL = /<(?:\w+:)?(table-row|(?:covered-)?table-cell)(\s[^<>]*)?>/g;

const repeatsOf = (attributes: string): number =>
  Number(/number-(?:rows|columns)-repeated\s*=\s*["']\s*\+?(\d+)/.exec(attributes)?.[1] ?? 1);

/** A few bytes can repeat a filled cell over a whole sheet. */
function refuseIfRepeatedTooOften(xml: string): void {
  let [area, rows] = [0, 1];
  for (const { 1: tag, 2: attributes = '' } of xml.matchAll(ROW_OR_CELL)) {
    if (tag === 'table-row') rows = repeatsOf(attributes);
    else if (!attributes.endsWith('/') || /value|formula/.test(attributes)) {
      area += rows * repeatsOf(attributes);
      if (rows > MOST_ROWS || area > MOST_CELLS) throw tooManyCells();
    }
  }
}

function runStylesOf(xml: string): Map<string, RunStyle> {
  return new Map(
    Array.from(xml.matchAll(TEXT_STYLE), ([, head = '', properties = '']) => [
      /style:name="([^"]*)"/.exec(head)?.[1] ?? '',
      {
        isRaised: /text-position="(?:super|sub|-?0*[1-9])/.test(properties),
        isStruck: /text-line-through-style="(?!none)/.test(properties),
      },
    ]),
  );
}

/** The content of an ODS archive, made ready for SheetJS. */
export function preparedOdsPart(xml: string): string {
  refuseIfRepeatedTooOften(xml);
  const styles = runStylesOf(xml);
  return xml.replace(/(<(?:\w+:)?s\s)[^<>/]*/g, '$1').replace(SPAN, (whole, tag: string, name: string, run: string) => {
    const style = styles.get(name);
    return style ? tag + marked(run, style) : whole;
  });
}
