import { given, governing, stairs, type Check, type Term } from '@normcheck/calc';
import { findSections, findSteel, type RolledSection, type SteelProduct } from '@normcheck/catalogue';
import {
  known,
  numberFact,
  type Derivation,
  type Fact,
  type FieldFault,
  type Scope,
  type Work,
} from '@normcheck/facts';
import { designationKey, text } from '@normcheck/project';
import { missing, outOfRange } from '@normcheck/rules';
import { unresolvedSection } from '../parts/designations';
import { steelFaults, WEAKER_THAN_GRADE, withinStated } from '../parts/steel';
import { deflectionLimit, designMoment, SERVICE_STATES, serviceMoment, use, type ServiceState } from './service';
import { bySizes, hasSizes, sizeFaults } from './sized-section';

function candidates(scope: Scope, member: string): readonly RolledSection[] {
  const [name, standard] = ['name', 'standard'].map(
    (field) => scope.written(`${member}.section.${field}`) as string | undefined,
  );
  return name === undefined ? [] : findSections(name, standard);
}

export function rolled(work: Work, member: string): RolledSection {
  if (hasSizes(work.scope, member)) return bySizes(work, member);
  return candidates(work.scope, member)[0] ?? work.stop(missing(`${member}.section.name`));
}

const NAME_AND_SIZES = text(
  'задан и профиль из каталога, и размеры; оставьте что-то одно',
  'both a section of the catalogue and sizes are given; keep one or the other',
);

function sectionFaults(scope: Scope, member: string): FieldFault[] {
  const [name, standard] = ['name', 'standard'].map(
    (field) => scope.written(`${member}.section.${field}`) as string | undefined,
  );
  const { length } = candidates(scope, member);
  if (hasSizes(scope, member))
    return length > 0
      ? [{ field: [member, 'section', 'name'], code: 'invalid-value', message: NAME_AND_SIZES }]
      : sizeFaults(scope, member);
  return name === undefined || length === 1
    ? []
    : [unresolvedSection([member, 'section'], { name, standard }, () => true)];
}

export function memberFaults(scope: Scope, member: string): FieldFault[] {
  return [...steelFaults(scope, `${member}.steel`), ...sectionFaults(scope, member)];
}

/** Table 3.2 has С235 in sizes that the catalogue no longer lists. */
function byTable(grade: string, thickness: number): Record<'yieldStrength' | 'designStrength', number> | undefined {
  if (designationKey(grade) !== designationKey('С235') || thickness > 40) return undefined;
  return thickness <= 20 ? { yieldStrength: 235, designStrength: 230 } : { yieldStrength: 225, designStrength: 220 };
}

export function designStrength(work: Work, member: string, product: SteelProduct, thickness: number): Term {
  const stated = work.scope.number(`${member}.steel.designStrength`);
  if (stated !== undefined) return given('Ry', stated);
  const grade = work.read<string>(`${member}.steel.grade`);
  const unlisted = text(
    `в каталоге нет стали ${grade} такой толщины; задайте ${member}.steel.designStrength`,
    `the catalogue has no ${grade} steel so thick; give ${member}.steel.designStrength`,
  );
  const listed = byTable(grade, thickness) ?? findSteel(grade, product, thickness) ?? work.stop(outOfRange(unlisted));
  const strength = withinStated(work.scope, `${member}.steel`, 'designStrength', listed);
  if (strength < listed.designStrength) work.note(WEAKER_THAN_GRADE);
  return given('Ry', strength);
}

/** The row of the steel tables for a member. Tubes and welded sections are made of sheet. */
export function productOf(work: Work, member: string): [product: SteelProduct, thickness: number] {
  const { shape, radius, flangeThickness } = rolled(work, member);
  return [shape === 'tube' || radius === 0 ? 'sheet' : 'shape', flangeThickness];
}

export const strengthOf = (work: Work, member: string): Term =>
  designStrength(work, member, ...productOf(work, member));

/** The number in the grade, which is its yield strength; else the stated one. */
export function gradeFact(member: string, ru: string, en: string): Fact {
  return {
    ...numberFact('MPa', ru, en, (scope) => {
      const [grade, strength] = [scope.input(`${member}.steel.grade`), scope.input(`${member}.steel.yieldStrength`)];
      const number = grade.known ? /^[СCS]\s*(\d{3})/i.exec(String(grade.value))?.[1] : undefined;
      return number ? known(Number(number)) : strength.known || grade.known ? strength : grade;
    }),
    prefix: 'С',
  };
}

export const isPublic: Derivation<boolean> = (work) => !['maintenance', 'technical'].includes(work.get(use));

/** γc of 3.1 is 0.9 for the beams of a public building whose weight is at least their imposed load; here, whatever their weight. */
export const beamLimit = (work: Work, member: string): Term =>
  stairs.stressLimit(strengthOf(work, member), work.get(isPublic) ? 0.9 : 1);

const APPEARANCE_ONLY = text(
  'Для обслуживания оборудования прогиб ограничен только по внешнему виду, как в п. 3.1; deflectionRatios.frequent задаёт предел и при частом сочетании.',
  'For maintenance, deflection is limited by appearance alone, as in 3.1; deflectionRatios.frequent sets a limit under the frequent load too.',
);

/** 3.1 spares steelwork for maintenance the limit of comfort, unless the project sets one. */
export const needsComfort: Derivation<boolean> = ({ scope }) =>
  scope.written('use') !== 'maintenance' || scope.written('deflectionRatios.frequent') !== undefined;

const steelServiceStates: Derivation<readonly ServiceState[]> = (work) => {
  if (work.get(needsComfort)) return SERVICE_STATES;
  work.note(APPEARANCE_ONLY);
  return ['lasting'];
};

export function steelChecks(
  member: string,
  loaded: Derivation<stairs.LoadedSpan>,
): Record<'strength' | 'deflection', Derivation<Check>> {
  return {
    strength: (work) => {
      const { beam, section, limit } = work.need({
        beam: loaded,
        section: () => rolled(work, member),
        limit: () => beamLimit(work, member),
      });
      return { demand: stairs.steelStress(designMoment(beam), section.sectionModulus), capacity: limit };
    },
    deflection: (work) => {
      const { beam, section } = work.need({ beam: loaded, section: () => rolled(work, member) });
      const [length, stiffness] = [stairs.slopingLength(beam), stairs.steelStiffness(section.inertia)];
      return governing(
        work.get(steelServiceStates).map((state) => ({
          demand: stairs.deflectionUnder('f', serviceMoment(beam, state), length, stiffness),
          capacity: deflectionLimit(work, length, state),
        })),
      );
    },
  };
}

/** The moment, in kN·m, at which the stress reaches its limit. */
export const elasticMoment =
  (member: string): Derivation<number> =>
  (work) =>
    (rolled(work, member).sectionModulus * beamLimit(work, member).value) / 1e6;
