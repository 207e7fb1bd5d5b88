import {
  BAR_MODULUS,
  concreteNearTop,
  crackedHogging,
  DECK_MODULUS,
  deckDepth,
  en1992,
  Envelope,
  floorActions,
  given,
  governing,
  largestHogging,
  modularRatio,
  sto035,
  type Check,
  type Term,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { ribs } from '../../parts/deck-section';
import { floorLoads, ownWeightInDeflection } from '../structure/loads';
import { bottomBars, isSmooth, optionalSupportSection, slabSection, supportSection } from '../structure/section';
import { doubtBareCantilever, hoggingBeam, noHogging, serviceBeam } from '../structure/spans';
import { elasticEnvelopes, quasiPermanent } from './loads';
import { concrete } from './materials';

const DRY_AIR = text(
  'коэффициент ползучести дан для влажности не ниже 40 %',
  'the creep coefficient is given for a humidity of at least 40 %',
);
const WEAK_CONCRETE = text('в таблице 10.8 нет бетона ниже C20/25', 'Table 10.8 has no concrete below C20/25');
const SMOOTH_BARS = text(
  'формула (10.26) дана для арматуры периодического профиля',
  'formula (10.26) is for ribbed bars',
);
const YIELDED_BARS = text(
  'надопорная арматура течёт уже при длительной нагрузке, а формула (10.27) дана для упругой',
  'the top bars yield under the long-term load, and formula (10.27) is for elastic ones',
);
const AGE = text(
  'Ползучесть вычислена по приложению B EN 1992-1-1 для нагружения в возрасте 28 суток; высыхание — только через верхнюю грань.',
  'Creep is by Annex B of EN 1992-1-1, for loading at 28 days; the slab dries through its top alone.',
);

export const crackWidth: Derivation<Check> = (work) => {
  const { beam, loads, section, spacing, strengths } = work.need({
    beam: hoggingBeam,
    loads: floorLoads,
    section: supportSection,
    spacing: 'topBars.spacing',
    strengths: concrete,
  });
  const { bars } = section;
  if (isSmooth(bars.steel)) work.stop(outOfRange(SMOOTH_BARS));
  const moment =
    largestHogging(new Envelope(beam, floorActions(loads, work.get(quasiPermanent), 'bending'))) ?? noHogging(work);
  const cracked = crackedHogging(section, sto035.ratioWithCreep(BAR_MODULUS, strengths));
  const barStress = cracked.barStress('σs', moment.force('Ml'));
  if (barStress.value > bars.steel.characteristicStrength) work.mayBeWorse(YIELDED_BARS);
  const width = en1992.crackWidth(
    {
      depth: section.depth,
      barDepth: bars.depth,
      neutralAxis: cracked.neutralAxis,
      barArea: bars.area,
      barStress,
      diameter: bars.diameter,
      cover: bars.cover,
      spacing,
      areaNearFace: (symbol, thickness) => concreteNearTop(symbol, section, thickness),
    },
    strengths,
    { strain: '(10.27)', width: '(10.26)' },
  );
  return { demand: width, capacity: given('1', 1), place: moment.place };
};

export const spanDepth: Derivation<Check> = (work) => {
  const { envelopes, slab, sizes, overSupport, strengths } = work.need({
    envelopes: elasticEnvelopes,
    slab: slabSection,
    sizes: ribs,
    overSupport: optionalSupportSection,
    strengths: concrete,
  });
  doubtBareCantilever(work, work.get(serviceBeam));
  const depths = { span: deckDepth('dp', slab), support: overSupport?.bars.depth };
  return governing(envelopes.map((envelope) => sto035.spanDepthCheck(envelope, sizes, depths, strengths)));
};

const notionalSize: Derivation<Term> = (work) => {
  const { depth, sizes } = work.need({ depth: 'thickness', sizes: ribs });
  return sto035.notionalSize(depth, sizes);
};

const creepingSlab: Derivation<sto035.CreepingSlab> = (work) => {
  const { section, deckInertia, bars, overSupport, strengths, size, humidity } = work.need({
    section: slabSection,
    deckInertia: 'deck.inertia',
    bars: bottomBars,
    overSupport: optionalSupportSection,
    strengths: concrete,
    size: notionalSize,
    humidity: 'environment.humidity',
  });
  if (humidity < en1992.LEAST_CREEP_HUMIDITY) work.mayBeWorse(DRY_AIR);
  work.note(AGE);
  const creep = en1992.creepCoefficient(strengths, size, Math.max(humidity, en1992.LEAST_CREEP_HUMIDITY));
  const modulus = en1992.effectiveModulus(strengths, creep, '(10.32)');
  return {
    slab: { ...section, deckInertia, bars, modularRatio: modularRatio('αn', DECK_MODULUS, modulus) },
    modulus,
    tensileStrength: strengths.tensileStrength,
    supportInertia: overSupport && crackedHogging(overSupport, modularRatio('αs', BAR_MODULUS, modulus)).inertia,
  };
};

const shrinkage: Derivation<Term> = (work) => {
  const { strengths, size, humidity } = work.need({
    strengths: concrete,
    size: notionalSize,
    humidity: 'environment.humidity',
  });
  if (strengths.cylinderStrength.value < en1992.LEAST_SHRINKAGE_STRENGTH) work.mayBeWorse(WEAK_CONCRETE);
  return en1992.shrinkageStrain(strengths, size, humidity);
};

function deflection(strain: Derivation<Term | undefined>): Derivation<Check> {
  return (work) => {
    const { beam, loads, slab, shrinks } = work.need({
      beam: serviceBeam,
      loads: floorLoads,
      slab: creepingSlab,
      shrinks: strain,
    });
    const ownWeight = work.get(ownWeightInDeflection);
    doubtBareCantilever(work, beam);
    const actions = {
      quasiPermanent: floorActions(loads, { ...ownWeight, ...work.get(quasiPermanent) }, 'bending'),
      characteristic: floorActions(loads, { ...ownWeight, mark: 'k' }, 'bending'),
    };
    return sto035.slabDeflection(beam, actions, { ...slab, shrinkage: shrinks });
  };
}

export const deflectionWithShrinkage = deflection(shrinkage);
export const deflectionUnderLoad = deflection(() => undefined);

/** The same check against the project's own limit. */
export function againstProjectLimit(check: Derivation<Check>): Derivation<Check> {
  return (work) => {
    const { found, ratio } = work.need({ found: check, ratio: 'deflectionRatio' });
    return { ...found, capacity: sto035.projectDeflectionLimit(found.capacity.value, ratio) };
  };
}
