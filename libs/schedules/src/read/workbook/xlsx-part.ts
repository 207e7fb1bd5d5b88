import { damaged } from '../faults';
import { marked } from './marks';

const RUN = /<((?:\w+:)?)rPr>((?:<(?!\/?(?:\w+:)?rPr)[^<>]*>|\s)*)<\/\1rPr>\s*(<\1t(?:\s[^<>]*)?(?<!\/)>)([^<]*)/g;
const RAISED = /<(?:\w+:)?vertAlign\s[^<>]*["'](?:super|sub)script["']/;
const STRUCK = /<(?:\w+:)?strike(?![^<>]*["'](?:0|false)["'])[\s/>]/;
/** SheetJS would make a cell for each one that a link covers, and a link may cover a whole sheet. */
const LINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;

/** Typed as text, a formula that was never calculated would read as one that gave "". */
const UNCALCULATED =
  /\st=["']str["'](?=[^<>]{0,200}>\s*<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?\s*<\/(?:\w+:)?c>)/g;

/** A part of an XLSX archive, made ready for SheetJS. */
export function preparedXlsxPart(xml: string): string {
  // SheetJS reads a sheet that breaks off as an empty one.
  if (/<(?:\w+:)?sheetData\s*>/.test(xml) && !/<\/(?:\w+:)?sheetData>/.test(xml)) throw damaged();
  return xml
    .replace(LINK, '')
    .replace(UNCALCULATED, '')
    .replace(RUN, (whole, _prefix, style: string, _tag, run: string) => {
      const start = whole.slice(0, whole.length - run.length);
      return start + marked(run, { isRaised: RAISED.test(style), isStruck: STRUCK.test(style) });
    });
}
