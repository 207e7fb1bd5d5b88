import type { ElementKind } from '@normcheck/project';
import { isWord } from '../vocabulary';

/** Headers, separated by `|`, under the field that they mean. */
type Headers = Record<string, string>;

const IMPOSED: Headers = {
  'loads.imposed':
    'полезная|полезная нагрузка|нормативная полезная нагрузка|полезная нагрузка нормативная|временная|врем. нагрузка|эксплуатационная нагрузка|live load',
};
const DECK: Headers = {
  'deck.profile':
    'профлист|профнастил|профилированный лист|профилированный настил|марка профлиста|марка профнастила|тип настила|тип профлиста|настил|sheeting',
  'deck.thickness': 'толщина профлиста|толщина профнастила|толщина настила',
};
const CONCRETE: Headers = {
  'concrete.class': 'бетон|марка бетона|кл. бетона|класс бетона по прочности|concrete grade',
};
const FLOORING: Headers = { 'loads.finishes': 'пол|полы|вес пола|нагрузка от пола|конструкция пола' };

const steelMember = (prefix: string): Headers => ({
  [`${prefix}section.name`]: 'сечение|сечение состав|профиль|двутавр|section|profile',
  [`${prefix}section.standard`]: 'сортамент|гост|гост профиля',
  [`${prefix}steel.grade`]: 'сталь|марка металла|наименование или марка металла|класс стали',
});

const EVERYDAY: Partial<Record<ElementKind, Headers>> = {
  'composite-slab': {
    ...{ ...IMPOSED, ...DECK, ...CONCRETE, ...FLOORING },
    thickness: 'толщина|общая толщина|полная толщина|толщина перекрытия|высота плиты|thickness',
  },
  'composite-beam': { ...IMPOSED, ...FLOORING, ...steelMember(''), span: 'пролёт' },
  'roof-deck': { ...DECK, slope: 'уклон' },
  'stair-flight': { ...IMPOSED, ...CONCRETE, ...steelMember('stringers.'), slabThickness: 'толщина', width: 'ширина' },
  'stair-landing': { ...IMPOSED, ...CONCRETE, ...steelMember('beams.'), slabThickness: 'толщина', width: 'ширина' },
  'steel-platform': { ...IMPOSED, ...steelMember('beams.'), width: 'ширина' },
};

const isAmong = (header: string, words: string): boolean => isWord(header, ...words.split('|'));

/** The field that a drawing office means by a header which is not the field's label. */
export function everydayField(kind: ElementKind, header: string): string | undefined {
  return Object.entries(EVERYDAY[kind] ?? {}).find(([, headers]) => isAmong(header, headers))?.[0];
}

/** Whole headers only: «Количество стержней» and «Масса оборудования» may well be design inputs. */
const BOOKKEEPING = [
  'кол-во|к-во|кол.|количество|число|шт.|count|qty|quantity',
  'примечание|примечания|прим.|комментарий|комментарии|remark|remarks|note|notes|comment|comments',
  'эскиз|сечение эскиз|изображение|sketch|image|поз.|позиция|сечение поз.',
  'этаж|уровень|отметка|отм.|отм. верха|отметка верха|оси|в осях|захватка|стадия|level|storey|floor|grid|phase',
  'масса|масса 1 м|площадь|масса ед.|масса единицы|масса общая|общая масса|объём|объём бетона|volume|цена|стоимость|price|cost',
  'чертёж|№ листа|номер листа|drawing|guid|ifcguid|цвет|colour|color',
  'усилие для прикрепления A|усилие для прикрепления Q|опорные усилия A|опорные усилия Q',
].join('|');

export const isBookkeeping = (header: string): boolean => isAmong(header, BOOKKEEPING);

/** An axial force or an end moment would change the design, so these may be passed over only while they are empty. */
export const isEndForce = (header: string): boolean =>
  ['N', 'M'].some((force) => isAmong(header, `усилие для прикрепления ${force}|опорные усилия ${force}`));

/** A header without its symbol, as in «Пролёт L, м», or without a caption over it; undefined if it has neither. */
export function plainerHeader(parts: readonly string[]): string[] | undefined {
  const [first = '', ...rest] = parts;
  // The caption's unit is applied afterwards, with those of titles.
  if (rest.length > 0 && /^((нормативные )?нагрузки|размеры)(,\s*\S+)?$/i.test(first)) return rest;
  const plainer = first.replace(/(?<=[а-яё]),? [A-Za-zδ](?=,|$)/, '').replace(/(?<=[а-яё]) (мм|см|м|кПа)$/, ', $1');
  return plainer === first ? undefined : [plainer, ...rest];
}
