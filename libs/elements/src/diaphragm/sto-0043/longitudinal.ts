import { given, highest, itemAt, lookedUp, sto0043, type Check, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { largeOpenings, netWidth, openingSize } from '../plan';
import { sheeting } from './stiffness';

/** The stiffness of the deck in each bay. A length that is no multiple of the spacing ends in a whole bay. */
const panels: Derivation<Term[]> = (work) => {
  const { length, spacing, width, deck, openings } = work.need({
    length: 'building.length',
    spacing: 'building.frameSpacing',
    width: 'width',
    deck: sheeting,
    openings: () =>
      work.needAll(
        work.get(largeOpenings).map((each) => () => ({ ...each, start: openingSize(work, each.item, 'position') })),
      ),
  });
  const [along, across] = [given('B', width), given('b', spacing)];
  const whole = sto0043.shearStiffness(deck, along, across);
  return Array.from({ length: Math.ceil(length / spacing - 1e-9) }, (_, bay) => {
    const cut = openings.reduce((sum, each) => {
      const overlap = Math.min(each.start + each.length, (bay + 1) * spacing) - Math.max(each.start, bay * spacing);
      return sum + Math.max(0, overlap) * each.width;
    }, 0);
    const mark = `(${bay + 1})`;
    return cut === 0
      ? whole
      : sto0043.shearStiffness(deck, sto0043.lengthWithOpenings(along, across, cut, mark), across, mark);
  });
};

interface Swayed {
  sways: number[];
  /** Counted from 1; undefined when every frame is loaded. */
  loadedFrame?: number;
}

const swayedFrames: Derivation<{ cases: Swayed[]; stiffnesses: Term[]; inputs: Term[] }> = (work) => {
  const { stiffnesses, frameStiffness, force } = work.need({
    stiffnesses: panels,
    frameStiffness: 'frames.stiffness',
    force: 'frames.force',
  });
  const chain = {
    frameStiffness,
    panels: stiffnesses.map(({ value }) => value),
    endsHeld: work.readOrTryEach('frames.endsHeld', [true, false]),
  };
  const frames = Array.from({ length: stiffnesses.length + 1 }, (_, index) => index);
  const cases =
    work.readOrTryEach('frames.loaded', ['one', 'all']) === 'all'
      ? [
          {
            sways: sto0043.frameSways(
              chain,
              frames.map(() => force),
            ),
          },
        ]
      : frames.map((loaded) => ({
          loadedFrame: loaded + 1,
          sways: sto0043.frameSways(
            chain,
            frames.map((each) => (each === loaded ? force : 0)),
          ),
        }));
  return { cases, stiffnesses, inputs: [given('Q', force), given('K', frameStiffness), given('n', frames.length)] };
};

const loadedFrameNote = (frame: number): ReturnType<typeof text> =>
  text(`Наиболее невыгодно загружение рамы ${frame}.`, `The worst frame to load is number ${frame}.`);

export const frameSway: Derivation<Check> = (work) => {
  const { swayed, limit } = work.need({ swayed: swayedFrames, limit: 'frames.swayLimit' });
  const { sways, loadedFrame } = highest(swayed.cases, (each) => Math.max(...each.sways));
  if (loadedFrame) work.note(loadedFrameNote(loadedFrame));
  const inputs = [...swayed.inputs, ...new Set(swayed.stiffnesses)];
  return {
    demand: lookedUp('fmax', inputs, Math.max(...sways), 'mm', loadedFrame ? '(27)' : '(31)'),
    capacity: given('fu', limit),
  };
};

export const longitudinalShearFlow: Derivation<Term> = (work) => {
  const { swayed, width } = work.need({ swayed: swayedFrames, width: netWidth });
  const bays = swayed.cases.flatMap(({ sways, loadedFrame }) =>
    sto0043.slipsBetween(sways).map((slip, bay) => ({ slip, loadedFrame, stiffness: itemAt(swayed.stiffnesses, bay) })),
  );
  const { slip, stiffness, loadedFrame } = highest(bays, (each) => each.slip * each.stiffness.value);
  if (loadedFrame) work.note(loadedFrameNote(loadedFrame));
  return sto0043.shearFlowUnder(sto0043.panelShear(stiffness, slip, swayed.inputs), width);
};
