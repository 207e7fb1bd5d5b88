import type { Finding, PlainStep } from '@normcheck/audit';
import { isViolation, isWarning } from '../figures';

/** The fill of each, as RGB. Words and signs say the same, for a report printed in grey. */
export const TONE_FILLS = { failed: 'F9D5D3', warned: 'FDE9C8', open: 'DCE7F7', passed: 'E3F1E3' };
export type Tone = keyof typeof TONE_FILLS;

export function toneOf(finding: Finding): Tone {
  return isViolation(finding)
    ? 'failed'
    : isWarning(finding) || finding.waiver
      ? 'warned'
      : finding.status === 'pass'
        ? 'passed'
        : 'open';
}

export type TableCell = string | { text: string; tone: Tone };

/** A report as HTML and Word both set it. All text is plain, and is escaped by whoever sets it. */
export type Block =
  | { type: 'heading'; level: 1 | 2 | 3 | 4; text: string; startsPage?: boolean }
  | { type: 'paragraph'; text: string; tone?: Tone; isSmall?: boolean }
  | { type: 'table'; head?: string[]; rows: TableCell[][]; shares: number[] }
  | { type: 'step'; step: PlainStep; result: string }
  | { type: 'figure'; svg: string; caption: string };

export const heading = (level: 1 | 2 | 3 | 4, text: string, startsPage?: boolean): Block => ({
  type: 'heading',
  level,
  text,
  startsPage,
});

/** Nothing if there are no rows. `shares` are the widths of the columns, in per cent. */
export function table(head: string[] | undefined, shares: number[], rows: TableCell[][]): Block[] {
  return rows.length === 0 ? [] : [{ type: 'table', head, shares, rows }];
}

export const titled = (level: 2 | 3, title: string, blocks: Block[]): Block[] =>
  blocks.length === 0 ? [] : [heading(level, title), ...blocks];
