import { barAreaPerMetre, connectorsWithin, en1992, en1993, given, sto035, times, type Check } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { barSteel } from '../../parts/bars';
import { flangeDepths, overhang, steelShape, yieldStrength } from '../structure/member';
import { CLASS_FOUR } from '../structure/stability';
import { connection, slabConcrete } from './connectors';
import { shearResistance, supportShear } from './sagging';

const THICK_BARS = text('в таблице 6.2 нет стержней такого диаметра', 'Table 6.2 has no bars so thick');

const hoggingBeam: Derivation<sto035.HoggingBeam> = (work) => {
  const { span, spacing, beyond, depths, diameter, pitch, cover, steel, ...rest } = work.need({
    span: 'span',
    spacing: 'spacing',
    beyond: overhang,
    depths: flangeDepths,
    shape: steelShape,
    concrete: slabConcrete,
    yieldStrength,
    diameter: 'topBars.diameter',
    pitch: 'topBars.spacing',
    cover: 'topBars.cover',
    steel: () => barSteel(work, 'topBars.class'),
  });
  const { width } = sto035.effectiveWidth(sto035.spanOverSupport(span), spacing, beyond);
  const { characteristicStrength } = steel;
  const area = sto035.barsInWidth(barAreaPerMetre('As,sup', diameter, pitch), width);
  return {
    ...rest,
    flange: { ...depths, width },
    bars: {
      area,
      diameter,
      cover,
      characteristicStrength,
      designStrength: en1992.barDesignStrength(characteristicStrength),
    },
  };
};

export const hogging: Derivation<Check> = (work) => {
  const { moment, beam, connectors, shear, inShear } = work.need({
    moment: 'supportMoment',
    beam: hoggingBeam,
    connectors: connection,
    shear: supportShear,
    inShear: shearResistance,
  });
  const anchored = times(connectorsWithin(connectors, connectors.span / 4), connectors.resistance);
  const found = sto035.hoggingBeamResistance(beam, anchored, en1993.webShareUnderShear(shear, inShear, '(6.8)'));
  work.addSteps(found.sectionClass);
  if (found.sectionClass.value > 3) work.mayBeWorse(CLASS_FOUR);
  return { demand: given('Msup', moment), capacity: found.moment };
};

export const hoggingBars: Derivation<Check> = (work) => {
  const beam = work.get(hoggingBeam);
  const isDry = ['X0', 'XC1'].includes(work.readOrTryEach<string>('slab.environment.exposureClass', ['XC1', 'XC2']));
  const stress = sto035.stressForCracks(beam.bars.diameter, isDry ? 0.4 : 0.3) ?? work.stop(outOfRange(THICK_BARS));
  return { demand: sto035.leastHoggingBars(beam, stress), capacity: beam.bars.area };
};
