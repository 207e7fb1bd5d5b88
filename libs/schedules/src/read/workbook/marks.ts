/** SheetJS gives a cell's plain text, so raised and struck-out runs are fenced with these before it reads them. */
const [RAISED, STRUCK, END] = ['\ue000', '\ue001', '\ue002'];

export interface RunStyle {
  /** Above the line, or below it. */
  isRaised: boolean;
  isStruck: boolean;
}

export function marked(run: string, { isRaised, isStruck }: RunStyle): string {
  return isStruck ? STRUCK + run + END : isRaised ? RAISED + run + END : run;
}

const superscript = (run: string): string => run.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));

function raisedText(run: string, before: string, after: string): string {
  const isPower = /[мm]$/i.test(before) && /^[234]$/.test(run.trim());
  if (isPower) return run;
  // A power of ten, or a digit amid others, cannot be told from a footnote: it stays raised, and is refused.
  if (/(^|\D)10$/.test(before) || /^[.,]?\d/.test(after)) return `^${superscript(run)}`;
  return before !== '' && /^[\d*)\s,]+$/.test(run) ? '' : run;
}

/** The text without what is struck out and without footnote marks. */
export function unmarked(content: string): string {
  const kept = content.replace(/\ue001[^\ue001\ue002]*\ue002/g, '').replaceAll(END + RAISED, '');
  return kept.replace(/\ue000([^\ue000\ue002]*)\ue002/g, (whole, run: string, at: number) =>
    raisedText(run, kept.slice(Math.max(0, at - 3), at), kept.slice(at + whole.length, at + whole.length + 2)),
  );
}
