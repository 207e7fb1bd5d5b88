import type { ElementKind } from '@normcheck/project';
import { textOf, type Grid } from './grid';

const SCHEDULE_OF = /^(?:ведомость|спецификация) (\p{L}+(?: площадок| покрытия)?)/iu;
const KINDS: Record<string, ElementKind> = {
  плит: 'composite-slab',
  перекрытий: 'composite-slab',
  балок: 'composite-beam',
  'настилов покрытия': 'roof-deck',
  маршей: 'stair-flight',
  'лестничных площадок': 'stair-landing',
  'стальных площадок': 'steel-platform',
};

/** The kind that a schedule's title gives, as «Ведомость балок» does: in its sheet's name, above its header or in its file's name. */
export function kindInTitle({ sheet = '', rows }: Grid, headerRow: number, fileName: string): ElementKind | undefined {
  if (headerRow < 0) return undefined;
  const titles = [sheet, ...rows.slice(0, headerRow).flat().map(textOf), fileName];
  const subjects = titles.map((title) => SCHEDULE_OF.exec(title)?.[1]?.toLowerCase() ?? '');
  return subjects.flatMap((subject) => (Object.hasOwn(KINDS, subject) ? (KINDS[subject] ?? []) : []))[0];
}
