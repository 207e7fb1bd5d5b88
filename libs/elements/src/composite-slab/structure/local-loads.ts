import { given, over, plus, step, sto035, times, type WetLoads } from '@normcheck/calc';
import type { Derivation, Scope, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { deckBearingField, serviceBeam, slabOf } from './spans';

const SPREAD = text(
  'Сосредоточенные и линейные нагрузки распределены по п. 10.4.3 СТО 57398459-035-2014 и отнесены к одной полосе плиты, вдали от свободных краёв и отверстий.',
  'Point and line loads are spread by 10.4.3 of STO 57398459-035-2014, and taken on one strip of the slab, away from free edges and openings.',
);
const DEEP_DECK = text(
  'при hp/h > 0,6 формулы (10.2)–(10.4) для ширины распределения нагрузки не действуют',
  'with hp/h > 0.6, formulas (10.2)–(10.4) for the width that shares a load do not hold',
);

function numbersOf(work: Work, item: Scope, list: string, fields: readonly string[]): number[] {
  return work.needAll(fields.map((field) => () => work.useReading(item.read(`${list}[].${field}`)) as number));
}

const ON_SUPPORT = text(
  'Нагрузка, стоящая над опорой, передаётся прямо на неё и плиту не изгибает.',
  'A load that stands over a support goes straight into it, and does not bend the slab.',
);

/** Its centre lies within the bearing, and its edges spread onto it through the topping at 45°. */
function isOnSupport(work: Work, position: number, along: number): boolean {
  const [supports, topping] = [
    work.ifKnown(() => work.get(serviceBeam).supports) ?? [],
    work.scope.number('toppingDepth') ?? 0,
  ];
  const isOver = supports.some((support) => {
    const [off, seat] = [
      Math.abs(position - support.position),
      (work.scope.number(deckBearingField(support)) ?? 0) / 2,
    ];
    return off <= seat && off + along / 2 <= seat + topping;
  });
  if (isOver) work.note(ON_SUPPORT);
  return isOver;
}

export function pointLoad(work: Work, item: Scope): sto035.LocalLoad {
  const [load = 0, position = 0, across = 0, along = 0] = numbersOf(work, item, 'pointLoads', [
    'force',
    'position',
    'width',
    'length',
  ]);
  const permanent = item.written('pointLoads[].permanent') === true;
  return { kind: 'point', load, position, across, along, permanent, isOnSupport: isOnSupport(work, position, along) };
}

function lineLoad(work: Work, item: Scope): sto035.LocalLoad {
  const { sizes, direction } = work.need({
    sizes: () => numbersOf(work, item, 'lineLoads', ['load', 'position', 'length', 'width']),
    direction: () => work.useReading(item.read('lineLoads[].direction')),
  });
  const [load = 0, position = 0, length = 0, width = 0] = sizes;
  const common = { load, position, permanent: item.written('lineLoads[].permanent') === true };
  return direction === 'along'
    ? { ...common, kind: 'line-along', across: width, along: length }
    : { ...common, kind: 'line-across', across: length, along: width, isOnSupport: isOnSupport(work, position, width) };
}

function loadsWhere(isTaken: (item: Scope, list: string) => boolean): Derivation<sto035.LocalLoad[]> {
  return (work) =>
    work.needAll(
      Object.entries({ pointLoads: pointLoad, lineLoads: lineLoad }).flatMap(([list, read]) =>
        work.scope
          .items(list)
          .filter((item) => isTaken(item, list))
          .map((item) => () => read(work, item)),
      ),
    );
}

export const localLoads = loadsWhere(() => true);
export const wetLoads = loadsWhere((item, list) => item.written(`${list}[].whileWet`) === true);

/** The bare deck spreads a load no farther than the ribs beside it. */
export const wetLocalLoads: Derivation<WetLoads['local']> = (work) =>
  work.get(wetLoads).map(({ kind, load, position, across, along, permanent }, index) => {
    const stated = given(kind === 'point' ? 'P' : 'w', load);
    const width = plus(given('bp', across), given('bs', work.get('deck.pitch')));
    const perMetre = kind === 'line-across' ? stated : over(times(stated, 1000), width);
    return {
      permanent,
      intensity: step(`Fk(${index + 1})`, perMetre, kind === 'line-along' ? 'kPa' : 'kN/m'),
      extent: kind === 'line-along' ? { from: position - along / 2, to: position + along / 2 } : { at: position },
    };
  });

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
  const sharesLoad = isCovered || work.tryEach('load spread', [false, true], outOfRange(DEEP_DECK));
  work.note(SPREAD);
  return sto035.patchesOf({ ...slab, topping: depth - deckHeight, finish: finishThickness(work), sharesLoad }, loads);
};
