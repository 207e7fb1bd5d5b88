import { sto035 } from '@normcheck/calc';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import type { Scope } from '../../facts/scope';
import type { Derivation, Work } from '../../facts/work';
import { serviceBeam, slabOf } from './spans';

const SPREAD = text(
  'Сосредоточенные и линейные нагрузки распределены по п. 10.4.3 СТО 57398459-035-2014 и отнесены к одной полосе плиты, вдали от свободных краёв и отверстий.',
  'Point and line loads are spread by 10.4.3 of STO 57398459-035-2014, and taken on one strip of the slab, away from free edges and openings.',
);
const DEEP_DECK = text(
  'при hp/h > 0,6 формулы (10.2)–(10.4) для ширины распределения нагрузки не действуют',
  'with hp/h > 0.6, formulas (10.2)–(10.4) for the width that shares a load do not hold',
);

function numbersOf(work: Work, item: Scope, list: string, fields: readonly string[]): number[] {
  return work.all(fields.map((field) => () => work.take(item.read(`${list}[].${field}`)) as number));
}

export function pointLoad(work: Work, item: Scope): sto035.LocalLoad {
  const [load = 0, position = 0, across = 0, along = 0] = numbersOf(work, item, 'pointLoads', [
    'force',
    'position',
    'width',
    'length',
  ]);
  return { kind: 'point', load, position, across, along, permanent: item.written('pointLoads[].permanent') === true };
}

function lineLoad(work: Work, item: Scope): sto035.LocalLoad {
  const { sizes, direction } = work.need({
    sizes: () => numbersOf(work, item, 'lineLoads', ['load', 'position', 'length', 'width']),
    direction: () => work.take(item.read('lineLoads[].direction')),
  });
  const [load = 0, position = 0, length = 0, width = 0] = sizes;
  const common = { load, position, permanent: item.written('lineLoads[].permanent') === true };
  return direction === 'along'
    ? { ...common, kind: 'line-along', across: width, along: length }
    : { ...common, kind: 'line-across', across: length, along: width };
}

const localLoads: Derivation<sto035.LocalLoad[]> = (work) =>
  work.all([
    ...work.scope.items('pointLoads').map((item) => () => pointLoad(work, item)),
    ...work.scope.items('lineLoads').map((item) => () => lineLoad(work, item)),
  ]);

export function hasLocalLoads(scope: Scope): boolean {
  return scope.items('pointLoads').length + scope.items('lineLoads').length > 0;
}

/** A finish that the project does not state spreads nothing. */
export const finishThickness = (work: Work): number => slabOf(work).screedThickness ?? 0;

export const patches: Derivation<sto035.SpreadPatch[]> = (work) => {
  if (!hasLocalLoads(work.scope)) return [];
  const { loads, depth, deckHeight, ...slab } = work.need({
    loads: localLoads,
    beam: serviceBeam,
    width: 'width',
    depth: 'thickness',
    deckHeight: 'deck.height',
  });
  const isCovered = deckHeight <= sto035.DEEPEST_SPREADING_DECK * depth * (1 + 1e-9);
  const sharesLoad = isCovered || work.each('load spread', [false, true], outOfRange(DEEP_DECK));
  work.note(SPREAD);
  return sto035.patchesOf({ ...slab, topping: depth - deckHeight, finish: finishThickness(work), sharesLoad }, loads);
};
