import { loadProject, type Rulebook } from '@normcheck/audit';
import { fieldTexts, formatNumber, inEachLocale, KINDS, parsePath, text, without, type Text } from '@normcheck/project';
import { VARIED, type Typical } from './typical';

export const CHECKLIST_NOTE = text(
  'Пункты чек-листа (огнестойкость, качество сварки и т. п.) не проверены: перенесите вариант в проект и проверьте его целиком.',
  'Checklist items (fire rating, weld quality and the like) are not checked: put the design into the project and audit that.',
);

export function schemeNote({ spanCount, loadFactor, standard }: Typical): Text {
  const ratio = inEachLocale((locale) => formatNumber(loadFactor, locale));
  return standard === 'sto-0043'
    ? text(
        `Равных пролётов: ${spanCount}. Нормативная нагрузка принята в ${ratio.ru} раза меньше расчётной.`,
        `Equal spans: ${spanCount}. The characteristic load is the design load over ${ratio.en}.`,
      )
    : text(
        `Равных пролётов настила: ${spanCount}. Диаметр сетки — наименьший, дающий 0,2 % слоя бетона (0,4 % при временных опорах); анкеры на 25 мм ниже верха плиты.`,
        `Equal spans of the deck: ${spanCount}. The mesh is the lightest that gives 0.2 % of the topping (0.4 % if propped); studs end 25 mm below the top.`,
      );
}

/** All that a typical project holds besides the request. */
export function assumptionsOf(document: unknown, rulebook: Rulebook): Text[] {
  return loadProject({ data: document }, rulebook).elements.flatMap((element) => {
    const { fields, label } = KINDS[element.kind].info;
    const assumed = VARIED.reduce((rest, path) => without(rest, parsePath(path)), element as Record<string, unknown>);
    const parts = { ru: fieldTexts(fields, assumed, 'ru'), en: fieldTexts(fields, assumed, 'en') };
    const isGroup = Object.entries(fields).flatMap(([key, { type }]) =>
      assumed[key] === undefined ? [] : [type === 'group'],
    );
    const plain = inEachLocale(
      (locale) =>
        `${label[locale]} — ${parts[locale].flatMap((part, index) => (isGroup[index] ? [] : [part.join(': ')])).join('; ')}`,
    );
    const groups = isGroup.flatMap((each, index) =>
      each && parts.ru[index]?.[1] ? [inEachLocale((locale) => parts[locale][index]?.join(' — ') ?? '')] : [],
    );
    return [plain, ...groups];
  });
}
