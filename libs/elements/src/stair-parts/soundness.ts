import { given, governing, soundness, type Check, type stairs, type Term } from '@normcheck/calc';
import { checkFacts, type Derivation, type DetailedCheck, type FactDefinitions, type Work } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { RESISTANCE, SHEAR } from '../parts/labels';
import { BY_STANDARD, overrideFacts } from '../soundness/overrides';
import { fitFacts, stacked } from '../soundness/sizes';
import { fieldLabel } from '../soundness/statements';
import type { SteelPart } from '../soundness/steel';
import { USUAL_RATIOS } from './service';
import { productOf, rolled, strengthOf } from './steel-members';

/** The worst of some checks, each of one group of bars, which the message then names. */
function worstBars(work: Work, checks: Record<string, () => Check>): DetailedCheck {
  const named = Object.entries(checks).map(([bars, check]) => () => ({ ...check(), bars }));
  const { bars, ...worst } = governing(work.thoseKnown(named));
  return { ...worst, detail: named.length > 1 ? fieldLabel(work.scope.stated.kind, bars) : undefined };
}

/** `members` gives the section that each group of bars reinforces. */
export function leastSteelFacts(
  name: string,
  members: Derivation<Record<string, Derivation<stairs.Member>>>,
): FactDefinitions<Element> {
  const check: Derivation<DetailedCheck> = (work) =>
    worstBars(
      work,
      Object.fromEntries(
        Object.entries(work.get(members)).map(([bars, member]) => [
          bars,
          (): Check => {
            const section = work.get(member);
            return { demand: soundness.leastTensionSteel(section), capacity: section.bars.area };
          },
        ]),
      ),
    );
  return checkFacts(
    name,
    check,
    'mm²',
    ['least', 'наименьшая допустимая', 'least allowed'],
    ['area', 'площадь растянутой арматуры', 'area of the bars in tension'],
  );
}

/** Bars or legs that stand side by side, shared among `ribs` ribs of this width. */
export interface BarRow {
  count: string;
  width: Derivation<number>;
  ribs?: number;
}

export function barRowFacts(rows: Derivation<Record<string, BarRow>>): FactDefinitions<Element> {
  const check: Derivation<DetailedCheck> = (work) =>
    worstBars(
      work,
      Object.fromEntries(
        Object.entries(work.get(rows)).map(([bars, { count, width, ribs = 1 }]) => [
          bars,
          (): Check => {
            const found = work.need({ count: `${bars}.${count}`, diameter: `${bars}.diameter`, width });
            // Stirrups need not state their cover.
            const cover = count === 'legs' ? (work.scope.number(`${bars}.cover`) ?? 0) : work.get(`${bars}.cover`);
            return {
              demand: soundness.barRowWidth(Math.ceil(found.count / ribs), found.diameter, cover),
              capacity: given('b', found.width),
            };
          },
        ]),
      ),
    );
  return fitFacts(
    'barRow',
    check,
    ['ширина ряда стержней с зазорами и защитным слоем', 'width of a row of bars with its gaps and cover'],
    ['ширина сечения', 'width of the section'],
  );
}

export const ribWidth =
  (rib: string): Derivation<number> =>
  (work) =>
    work.get(`${rib}.leastWidth`);

const bothLayers = stacked({ c: 'bars.cover', Ø: 'bars.diameter', 'c′': 'topBars.cover', 'Ø′': 'topBars.diameter' });

export const barLayerFacts = (depth: Derivation<number>): FactDefinitions<Element> =>
  fitFacts(
    'barLayers',
    (work) => work.need({ demand: bothLayers, capacity: () => given('h', work.get(depth)) }),
    ['нижняя и верхняя арматура с защитными слоями', 'bottom and top bars with their covers'],
    ['высота сечения', 'depth of the section'],
  );

export const rolledSteel = (member: string): SteelPart => ({
  group: `${member}.steel`,
  product: (work) => productOf(work, member),
});

export function webShearFacts(member: string, shear: Derivation<Term>): FactDefinitions<Element> {
  const check: Derivation<Check> = (work) => {
    const { demand, section, strength } = work.need({
      demand: shear,
      section: () => rolled(work, member),
      strength: () => strengthOf(work, member),
    });
    const { shape, height, flangeThickness, webThickness } = section;
    return {
      demand,
      capacity: soundness.webShear(strength, height - 2 * flangeThickness, (shape === 'tube' ? 2 : 1) * webThickness),
    };
  };
  return checkFacts('webShear', check, 'kN', SHEAR, RESISTANCE);
}

export const deflectionOverrides = overrideFacts(
  'deflectionRatio',
  {
    unit: '',
    flatters: 'lower',
    stated: ['заданный знаменатель предельного прогиба', 'stated span over the deflection limit'],
    reference: BY_STANDARD,
  },
  Object.entries(USUAL_RATIOS).map(([state, usual]) => ({
    field: `deflectionRatios.${state}`,
    reference: () => usual,
  })),
);
