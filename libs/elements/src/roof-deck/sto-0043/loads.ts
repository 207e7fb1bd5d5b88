import {
  beamOf,
  Envelope,
  given,
  greatest,
  minus,
  plus,
  step,
  sto0043,
  times,
  type Action,
  type Beam,
  type Term,
} from '@normcheck/calc';
import type { Derivation, Scope, Work } from '@normcheck/facts';
import { text, type ElementOf } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { deckWeight } from '../../parts/deck-section';
import { loadFactors } from '../../parts/load-factors';

export type RoofDeck = ElementOf<'roof-deck'>;

export const roofOf = ({ scope }: Work): RoofDeck => scope.element as RoofDeck;

export const deckBeam: Derivation<Beam> = (work) =>
  beamOf({ spans: roofOf(work).spans ?? work.stop(missing('spans')) });

const USUAL_LAYER_FACTOR = text(
  'Для слоёв покрытия без своего коэффициента принят γf = 1,3.',
  'A roof layer with no factor of its own takes γf = 1.3.',
);
const NO_LAYERS_HOLD = text(
  'Нагрузка задана суммарно, поэтому отрыву противодействует только вес настила.',
  'The load is given as a total, so only the weight of the deck resists the uplift.',
);

const isItemised = (work: Work): boolean => (roofOf(work).loads?.layers ?? roofOf(work).loads?.snow) !== undefined;

function layerOf(work: Work, item: Scope): Record<'weight' | 'factor', Term> {
  const mark = `(${(item.item ?? 0) + 1})`;
  const read = (field: string): number => work.useReading(item.read(`loads.layers[].${field}`)) as number;
  const stated = (field: string): number | undefined => item.number(`loads.layers[].${field}`);
  if (stated('factor') === undefined) work.note(USUAL_LAYER_FACTOR);
  const factor = given(`γf${mark}`, stated('factor') ?? sto0043.LAYER_FACTOR);
  if ((stated('thickness') ?? stated('unitWeight')) === undefined)
    return { factor, weight: given(`g${mark}`, read('weight')) };
  const { thickness, unitWeight } = work.need({
    thickness: () => read('thickness'),
    unitWeight: () => read('unitWeight'),
  });
  return { factor, weight: sto0043.layerWeight(mark, thickness, unitWeight) };
}

const layers: Derivation<Record<'weight' | 'factor', Term>[]> = (work) => {
  if (roofOf(work).loads?.layers === undefined) work.stop(missing('loads.layers'));
  return work.needAll(work.scope.items('loads.layers').map((item) => () => layerOf(work, item)));
};

const snow: Derivation<Term> = (work) => {
  const ground = work.get('loads.snow.ground');
  return sto0043.snowLoad(ground, ground === 0 ? 1 : work.get('loads.snow.driftFactor'));
};

const { steel, snow: snowFactor, wind } = sto0043.LOAD_FACTORS;

/** A total lies on every span; snow may be off any of them. */
function downward(state: 'design' | 'characteristic'): Derivation<Envelope> {
  const actions: Derivation<Action[]> = (work) => {
    if (!isItemised(work)) return [{ intensity: given(state === 'design' ? 'q' : 'qn', work.get(`loads.${state}`)) }];
    const { deck, roofing, lying } = work.need({ deck: deckWeight, roofing: layers, lying: snow });
    if (state === 'characteristic')
      return [
        { intensity: step('gk', plus(deck, ...roofing.map(({ weight }) => weight)), 'kPa') },
        { intensity: lying, movable: true },
      ];
    const factors = loadFactors(work, { steel, snow: snowFactor });
    const dead = plus(times(factors.steel, deck), ...roofing.map(({ weight, factor }) => times(factor, weight)));
    return [
      { intensity: step('gd', dead, 'kPa') },
      { intensity: step('Sd', times(factors.snow, lying), 'kPa'), movable: true },
    ];
  };
  return (work) => {
    const { beam, acting } = work.need({ beam: deckBeam, acting: actions });
    return new Envelope(beam, acting);
  };
}

export const [designLoads, serviceLoads] = [downward('design'), downward('characteristic')];

const holdingLayers: typeof layers = (work) => (isItemised(work) ? work.get(layers) : []);
const UPLIFT = { beam: deckBeam, suction: 'loads.uplift', deck: deckWeight, roofing: holdingLayers };

/** Upwards is positive here. Undefined if the weight holds the deck down. */
export const upliftLoads: Derivation<Envelope | undefined> = (work) => {
  const { beam, suction, deck, roofing } = work.need(UPLIFT);
  if (!isItemised(work)) work.note(NO_LAYERS_HOLD);
  const net = sto0043.netUplift(given('w', suction), loadFactors(work, { wind }).wind, [
    deck,
    ...roofing.map(({ weight }) => weight),
  ]);
  work.addSteps(net);
  return net.value > 0 ? new Envelope(beam, [{ intensity: net }]) : undefined;
};

/** The characteristic suction less the weights, upwards. */
export const serviceUplift: Derivation<Envelope> = (work) => {
  const { beam, suction, deck, roofing } = work.need(UPLIFT);
  const net = minus(given('w', suction), plus(deck, ...roofing.map(({ weight }) => weight)));
  return new Envelope(beam, [{ intensity: step('wn', greatest(0, net), 'kPa') }]);
};
