import type { Design, Selection } from '@normcheck/advice';
import { formatNumber, STANDARDS, text, type Locale, type Text } from '@normcheck/project';
import { utilisationText } from '../figures';
import { citation } from '../labels';
import { layOut, section } from '../layout';

export const ASSUMED = text('Принято', 'Assumed');

export function basisLines({ notes, assumptions }: Pick<Selection, 'notes' | 'assumptions'>, locale: Locale): string[] {
  const inLocale = (lines: Text[]): string[] => lines.map((line) => line[locale]);
  return [
    ...section(text('Примечания', 'Notes')[locale], inLocale(notes)),
    ...section(ASSUMED[locale], inLocale(assumptions)),
  ];
}

export function designName({ deck, depth, section: beam, connectors, mass }: Design, locale: Locale): string {
  const say = (ru: string, en: string): string => text(ru, en)[locale];
  const weight = formatNumber(mass, locale);
  const slab = depth === undefined ? '' : say(`, плита ${depth} мм`, `, slab ${depth} mm`);
  if (!connectors) return `${deck} (${weight} ${say('кг/м²', 'kg/m²')})${slab}`;
  const { count, perRib, spacing } = connectors;
  const apart = formatNumber(spacing, locale, 6);
  return say(
    `${beam} (${weight} кг/м), стад-болтов: ${count} (по ${perRib} в гофре, шаг до ${apart} мм); ${deck}${slab}`,
    `${beam} (${weight} kg/m), ${count} studs (${perRib} in a rib, at most ${apart} mm apart); ${deck}${slab}`,
  );
}

function designLines(design: Design, index: number, locale: Locale): string[] {
  const { governing, warnings, undecided } = design;
  const used = governing && utilisationText(governing, locale);
  return [
    `${index + 1}. ${designName(design, locale)}`,
    ...(governing
      ? [
          `   ${text('использование', 'utilisation')[locale]} ${used} · ${citation(governing, locale)} · ${governing.title[locale]}`,
        ]
      : []),
    ...warnings.map(({ message }) => `   ${text('предупреждение', 'warning')[locale]}: ${message[locale]}`),
    ...new Set(undecided.map(({ message }) => `   ${message[locale]}`)),
  ];
}

export function selectionText(selection: Selection, locale: Locale, width?: number): string {
  const { designs, unconfirmed, standard } = selection;
  const listed = (some: Design[]): string[] => some.flatMap((design, index) => designLines(design, index, locale));
  const head =
    designs.length > 0
      ? text('Проходят, начиная с самого лёгкого', 'These pass, the lightest first')
      : text('Подходящих вариантов нет', 'No design passes');
  return layOut(
    [
      `${head[locale]} · ${STANDARDS[standard][locale]}`,
      ...listed(designs).map((line) => `  ${line}`),
      ...section(
        text(
          'Не подтверждены: нарушений нет, но часть проверок без результата',
          'Not confirmed: nothing fails, but some checks have no result',
        )[locale],
        listed(unconfirmed),
      ),
      ...basisLines(selection, locale),
    ],
    width,
  );
}
