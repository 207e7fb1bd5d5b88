import {
  checkOf,
  given,
  governing,
  largestSagging,
  meanRibWidth,
  over,
  shearCheck,
  stairs,
  step,
  sto035,
  times,
  type Check,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { ribs } from '../../parts/deck-section';
import { elasticEnvelopes, shearEnvelopes } from '../sto-035/loads';
import { concrete } from '../sto-035/materials';
import { bottomBars, optionalSupportSection, type Bars } from '../structure/section';

// A deck that is only formwork leaves a ribbed slab of reinforced concrete, which EN 1992-1-1 covers.

const bars: Derivation<Bars> = (work) => work.get(bottomBars) ?? work.stop(missing('bottomBars'));

export const bendingOnBars: Derivation<Check> = (work) => {
  const { envelopes, sizes, layer, material, depth } = work.need({
    envelopes: elasticEnvelopes,
    sizes: ribs,
    layer: bars,
    material: concrete,
    depth: 'thickness',
  });
  const webWidth = step('bw', over(times(1000, meanRibWidth(sizes)), given('bs', sizes.pitch)), 'mm');
  const resistance = stairs.bendingResistance({
    ...{ height: depth, flangeWidth: given('b', 1000), flangeThickness: depth - sizes.height },
    ...{ webWidth, shearWidth: webWidth, concrete: material },
    bars: { ...layer, spacing: sizes.pitch, strength: layer.steel.characteristicStrength },
  });
  return governing(envelopes.map((envelope) => checkOf(largestSagging(envelope), 'MEd', resistance)));
};

export const shearOnBars: Derivation<Check> = (work) => {
  const { envelopes, sizes, layer, overSupport, material } = work.need({
    envelopes: shearEnvelopes,
    sizes: ribs,
    layer: bars,
    overSupport: optionalSupportSection,
    material: concrete,
  });
  const resistanceBy = ({ depth, area }: Bars): Check['capacity'] =>
    sto035.verticalShearResistance(sizes, depth, area, material);
  return governing(
    envelopes.map((envelope) =>
      shearCheck(envelope, 'VEd', (hogs) => resistanceBy(hogs && overSupport ? overSupport.bars : layer)),
    ),
  );
};
