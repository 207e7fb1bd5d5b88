import { readFileSync } from 'node:fs';
import { packagePath, readSource } from '@normcheck/project';

type Fields = Record<string, unknown>;

export interface Demo extends Fields {
  defaults?: Record<string, Fields>;
  elements: Fields[];
}

export const demo = (name: string): Demo =>
  readSource(readFileSync(packagePath('seeds', 'projects', `${name}.yaml`))).data as Demo;

/** The Park–Miller generator: a seed gives the same project on every machine. */
export function seeded(seed: number): () => number {
  let state = seed;
  const next = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  // The first numbers from a small seed are small too.
  for (let warm = 0; warm < 3; warm++) next();
  return next;
}

const BAY = 20;

const [office, stairs] = [demo('office-building-corrected'), demo('stairs-residential')];

/** Six slabs, nine beams, three roof decks, a flight and its landing, each with its own spans and loads. */
function bay(design: number, place: number): Fields[] {
  const random = seeded(design + 1);
  const between = (least: number, most: number, step: number): number =>
    Number((least + step * Math.round((random() * (most - least)) / step)).toFixed(3));
  const spans = (least: number, most: number): number[] =>
    Array.from({ length: between(2, 4, 1) }, () => between(least, most, 1));
  const id = (mark: string, index: number): string => `${mark}${place + 1}-${index + 1}`;
  const several = (count: number, make: (index: number) => Fields): Fields[] =>
    Array.from({ length: count }, (_, index) => make(index));
  const [flight, landing] = stairs.elements;
  return [
    ...several(6, (index) => ({
      ...{ id: id('П', index), kind: 'composite-slab', thickness: between(125, 150, 5), spans: spans(2000, 2600) },
      loads: { finishes: between(0.8, 1.6, 0.01), imposed: between(2, 4, 0.01) },
    })),
    ...several(8, (index) => ({
      ...{ id: id('Б', index), kind: 'composite-beam', slab: id('П', index % 6) },
      ...{ span: between(7300, 7800, 1), spacing: between(2000, 2600, 1) },
    })),
    {
      ...office.elements.find((element) => element['carries']),
      ...{ id: id('Б', 8), slab: id('П', 0), span: between(7400, 7600, 1) },
      carries: [2500, 5000].map((position) => ({ beam: id('Б', 0), position, sides: 2 })),
    },
    ...several(3, (index) => ({
      id: id('Н', index),
      kind: 'roof-deck',
      spans: spans(2400, 3100),
      loads: { design: between(2.5, 3.5, 0.01) },
    })),
    {
      ...{ ...flight, id: id('ЛМ', 0), standards: ['stairs'], upperLanding: id('ЛП', 0), lowerLanding: id('ЛП', 0) },
      ...{ span: between(2680, 2720, 1), loads: { finishes: between(0, 0.5, 0.001), railing: 0.3 } },
    },
    { ...landing, id: id('ЛП', 0), standards: ['stairs'], span: between(2600, 2800, 1) },
  ];
}

/** A project of `elements` elements with `designs` different ones among them, both multiples of `BAY`. */
export function tower(elements: number, designs: number, seed = 0): Demo {
  const bays = Array.from({ length: elements / BAY }, (_, place) => bay(seed + (place % (designs / BAY)), place));
  return {
    formatVersion: 1,
    name: 'Башня',
    standards: office['standards'],
    defaults: office.defaults,
    elements: bays.flat(),
  };
}
