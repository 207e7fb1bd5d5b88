import { en1992, given, governing, greatest, stairs, step, type Check, type Term } from '@normcheck/calc';
import { cylinderStrength } from '@normcheck/catalogue';
import { checkFacts, derived, numberFact, type Derivation, type FactDefinitions, type Work } from '@normcheck/facts';
import { text, type Element } from '@normcheck/project';
import { barSteel } from '../parts/bars';
import { RESISTANCE } from '../parts/labels';
import { deflectionLimit, designMoment, designShear, SERVICE_STATES, serviceMoment, type Flight } from './service';

const USUAL_MIX = text(
  'Модуль упругости бетона принят для подвижной смеси П3–П5, в запас.',
  'The modulus is that of a flowing mix, S3 to S5, which is on the safe side.',
);
const USUAL_AGE = text(
  'Где это не задано, принято нагружение в 28 суток и нормально твердеющий цемент.',
  'Where not given, the concrete is loaded at 28 days, and its cement is normal.',
);
const PLAIN_BARS = text(
  'формула раскрытия трещин дана для стержней периодического профиля',
  'the formula for cracks is for ribbed bars',
);
const NOT_ONE_LAYER = text(
  'стержни не размещаются в один ряд в каждом ребре',
  'the bars do not make one layer in each rib',
);
const YIELDING_BARS = text(
  'напряжения в арматуре достигают предела текучести при эксплуатационной нагрузке',
  'the bars yield under the service load',
);

const concreteOf = ({ scope }: Work): NonNullable<Flight['concrete']> => (scope.element as Flight).concrete ?? {};

const strength: Derivation<number> = (work) => cylinderStrength(work.read<string>('concrete.class')) ?? NaN;

export const concrete: Derivation<en1992.Concrete> = (work) =>
  stairs.stairConcrete(work.get(strength), concreteOf(work).mix ?? 'flowing');

export const concreteFacts: FactDefinitions<Element> = {
  'concrete.strength': numberFact('MPa', 'прочность бетона fck', 'concrete strength fck', derived(strength)),
};

/** The bars at `path`, which stand in `ribs` ribs of this width; a width of 0 only gathers their inputs. */
export function countedBars(work: Work, path: string, width: number, ribs = 1): stairs.Bars {
  const { count, steel, ...bar } = work.need({
    count: `${path}.count`,
    diameter: `${path}.diameter`,
    cover: `${path}.cover`,
    steel: () => barSteel(work, `${path}.class`),
  });
  const inRib = Math.floor(count / ribs);
  const spacing = inRib > 1 ? (width - 2 * bar.cover - bar.diameter) / (inRib - 1) : Infinity;
  if (width > 0 && (inRib === 0 || spacing < 2 * bar.diameter)) work.mayBeWorse(NOT_ONE_LAYER);
  return {
    ...bar,
    spacing,
    area: stairs.barArea(given('n', count), bar.diameter),
    strength: steel.characteristicStrength,
  };
}

export function stirrupsAt(work: Work, path: string): stairs.Stirrups | undefined {
  if (work.scope.written(path) === undefined) return undefined;
  return work.need({
    legs: `${path}.legs`,
    diameter: `${path}.diameter`,
    spacing: `${path}.spacing`,
    strength: () => barSteel(work, `${path}.class`).characteristicStrength,
  });
}

export const rectangle = (height: number, width: Term): stairs.Tee => ({
  height,
  flangeWidth: width,
  flangeThickness: height,
  webWidth: width,
  shearWidth: width,
});

/** A simply supported member, and where its stirrups are described. */
export interface ConcreteBeam {
  member: Derivation<stairs.Member & { ribs: number }>;
  loaded: Derivation<stairs.LoadedSpan>;
  stirrups?: string;
}

function lastingModulus(work: Work, member: stairs.Member & { ribs: number }): Term {
  const { mix, cement, ageAtLoading } = concreteOf(work);
  if (mix === undefined) work.note(USUAL_MIX);
  if (cement === undefined || ageAtLoading === undefined) work.note(USUAL_AGE);
  work.citeErrata('stairs-d');
  const humidity = work.readOrTryEach('environment.humidity', [50, stairs.HUMID_FROM]);
  const creep = stairs.creepCoefficient(
    member.concrete,
    stairs.notionalSize(member, member.ribs),
    humidity,
    ageAtLoading ?? 28,
    cement ?? 'normal',
  );
  return en1992.effectiveModulus(member.concrete, creep, 'EN 1992-1-1 (7.20)');
}

const PLAIN_BAR_STRENGTH = 240;

export function crackCheck(work: Work, member: stairs.Member & { ribs: number }, moment: Term): Check {
  const { width, barStress } = stairs.crackOpening(member, lastingModulus(work, member), moment);
  if (member.bars.strength <= PLAIN_BAR_STRENGTH) work.mayBeWorse(PLAIN_BARS);
  if (barStress.value > member.bars.strength) work.mayBeWorse(YIELDING_BARS);
  return { demand: width, capacity: given('1', 1) };
}

export function memberChecks({
  member,
  loaded,
  stirrups,
}: ConcreteBeam): Record<'bending' | 'shear' | 'cracks' | 'deflection', Derivation<Check>> {
  const both = { section: member, beam: loaded };
  return {
    bending: (work) => {
      const { section, beam } = work.need(both);
      return { demand: designMoment(beam), capacity: stairs.bendingResistance(section) };
    },
    shear: (work) => {
      const { section, beam } = work.need(both);
      const [demand, plain] = [designShear(beam), stairs.concreteShear(section)];
      const links = demand.value > plain.value && stirrups ? stirrupsAt(work, stirrups) : undefined;
      return {
        demand,
        capacity: links ? step('VRd', greatest(plain, stairs.stirrupShear(section, links)), 'kN') : plain,
      };
    },
    cracks: (work) => {
      const { section, beam } = work.need(both);
      return crackCheck(work, section, serviceMoment(beam, 'lasting'));
    },
    deflection: (work) => {
      const { section, beam } = work.need(both);
      const [length, stiffness] = [
        stairs.slopingLength(beam),
        stairs.bendingStiffness(section, lastingModulus(work, section), serviceMoment(beam, 'frequent')),
      ];
      return governing(
        SERVICE_STATES.map((state) => ({
          demand: stairs.deflectionUnder('f', serviceMoment(beam, state), length, stiffness),
          capacity: deflectionLimit(work, length, state),
        })),
      );
    },
  };
}

export function memberFacts(prefix: string, checks: ReturnType<typeof memberChecks>): FactDefinitions<Element> {
  return {
    ...checkFacts(
      `${prefix}bending`,
      checks.bending,
      'kN·m',
      ['moment', 'изгибающий момент', 'bending moment'],
      RESISTANCE,
    ),
    ...checkFacts(`${prefix}shear`, checks.shear, 'kN', ['force', 'поперечная сила', 'shear force'], RESISTANCE),
    ...checkFacts(`${prefix}cracks`, checks.cracks, 'mm', ['width', 'ширина раскрытия трещин', 'crack width']),
    ...checkFacts(
      `${prefix}deflection`,
      checks.deflection,
      'mm',
      ['value', 'прогиб', 'deflection'],
      ['limit', 'предельный', 'limit'],
    ),
  };
}
