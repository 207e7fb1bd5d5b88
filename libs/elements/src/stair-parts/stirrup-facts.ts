import { given, stairs } from '@normcheck/calc';
import { checkFacts, derived, extreme, numberFact, worked, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import type { ConcreteBeam } from './concrete-members';
import { designShear } from './service';

/** What the spacing of the stirrups in the rib at `rib` is measured against. */
export function stirrupFacts(
  prefix: string,
  rib: string,
  { member, loaded, stirrups }: ConcreteBeam,
): FactDefinitions<Element> {
  return {
    [`${prefix}barDepth`]: numberFact(
      'mm',
      'рабочая высота d',
      'effective depth d',
      derived((work) => worked(stairs.barDepth(work.get(member)))),
    ),
    [`${rib}.leastWidth`]: numberFact('mm', 'ширина ребра', 'width of the rib', (scope) =>
      extreme('least', [scope.read(`${rib}.bottomWidth`), scope.read(`${rib}.topWidth`)]),
    ),
    // Stirrups either wrap the bars or stand beside them in a flat cage.
    ...checkFacts(
      `${prefix}stirrupCover`,
      (work) => {
        const { cover, diameter } = work.need({ cover: `${prefix}bars.cover`, diameter: `${stirrups}.diameter` });
        return {
          demand: given('1', 1),
          capacity: given('c', work.readOrTryEach(`${stirrups}.cover`, [cover, Math.max(0, cover - diameter)])),
        };
      },
      'mm',
      undefined,
      ['value', 'защитный слой поперечной арматуры', 'cover of the stirrups'],
    ),
    ...checkFacts(
      `${prefix}plainShear`,
      (work) => {
        const { section, beam } = work.need({ section: member, beam: loaded });
        return { demand: designShear(beam), capacity: stairs.concreteShear(section) };
      },
      'kN',
      ['force', 'поперечная сила', 'shear force'],
      ['resistance', 'несущая способность без хомутов', 'resistance without stirrups'],
    ),
  };
}
