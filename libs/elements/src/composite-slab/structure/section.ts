import { barAreaPerMetre, barDepth, type BarLayer, type HoggingSlab, type SlabSection } from '@normcheck/calc';
import type { BarSteel } from '@normcheck/catalogue';
import type { Derivation } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { barSteel } from '../../parts/bars';
import { ribs } from '../../parts/deck-section';
import { ribInterval, type Pattern } from '../../parts/rib-patterns';
import { hasAnchors } from '../anchors';
import { slabOf } from './spans';

export const slabSection: Derivation<SlabSection> = (work) => ({
  ...work.need({ depth: 'thickness', deckHeight: 'deck.height', deckArea: 'deck.area', deckCentroid: 'deck.centroid' }),
  ribs: () => work.get(ribs),
});

export const isLight: Derivation<boolean> = (work) => work.read<string>('concrete.weight') === 'light';

export const isSmooth = ({ name }: BarSteel): boolean => name === 'A240';

export interface Bars extends BarLayer {
  steel: BarSteel;
  cover: number;
}

export const bottomBars: Derivation<Bars | undefined> = (work) => {
  if (!slabOf(work).bottomBars) return undefined;
  const { depth, pitch, count, diameter, cover, steel } = work.need({
    depth: 'thickness',
    pitch: 'deck.pitch',
    count: 'bottomBars.perRib',
    diameter: 'bottomBars.diameter',
    cover: 'bottomBars.cover',
    steel: () => barSteel(work, 'bottomBars.class'),
  });
  const area = barAreaPerMetre('As', diameter, pitch / count);
  return { area, depth: barDepth('h0,s', depth, cover, diameter), diameter, cover, steel };
};

export interface SupportSection extends HoggingSlab {
  bars: Bars;
}

export const supportSection: Derivation<SupportSection> = (work) => {
  const { depth, sizes, spacing, diameter, cover, steel } = work.need({
    depth: 'thickness',
    sizes: ribs,
    spacing: 'topBars.spacing',
    diameter: 'topBars.diameter',
    cover: 'topBars.cover',
    steel: () => barSteel(work, 'topBars.class'),
  });
  const area = barAreaPerMetre('As,sup', diameter, spacing);
  return {
    depth,
    ribs: sizes,
    bars: { area, depth: barDepth('h0,sup', depth, cover, diameter), diameter, cover, steel },
  };
};

export const optionalSupportSection: Derivation<SupportSection | undefined> = (work) =>
  slabOf(work).topBars && work.get(supportSection);

/** In every how many ribs the end anchors stand; undefined if there are none. */
export const endAnchorInterval: Derivation<number | undefined> = (work) => {
  if (!hasAnchors(work.scope)) return undefined;
  const field = 'anchors.endPattern';
  return ribInterval(
    slabOf(work).anchors?.endPattern ??
      work.tryBothShowFirst<Pattern>(field, 'every-rib', 'every-fourth-rib', missing(field)),
  );
};
