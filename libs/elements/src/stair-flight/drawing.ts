import { areKnown, capacityOf, simpleDiagram, type Draughtsman, type Drawing, type Point } from '../drawing';
import { drawRib } from '../stair-parts/rib-drawing';
import { elasticMoment } from '../stair-parts/steel-members';
import { flightChecks } from './stairs/checks';
import { concreteFlight, stringer } from './stairs/loads';

const STEPS_SHOWN = 3;

/** The section across the flight, and its steps from the side. */
const section: Draughtsman = (sketch, sizes) => {
  const [tread = NaN, riser = NaN, width = NaN, slab = NaN] = sizes('tread', 'riser', 'width', 'slabThickness');
  if (!areKnown(tread, riser, width)) return false;
  if (areKnown(slab)) {
    sketch.dimension('slabThickness', 'left', [0, -slab], [0, 0]);
    drawRib(sketch, sizes, 'ribs', 'bars', 0, 1);
    drawRib(sketch, sizes, 'ribs', 'bars', width, -1, false);
    sketch.box('concrete', [0, -slab], [width, 0]);
  } else sketch.shape('sheet', [0, 0], [width, 0]);
  sketch.dimension('width', 'below', [0, 0], [width, 0]);
  const [start, floor] = [width + 200, -riser];
  const steps = Array.from({ length: STEPS_SHOWN }).flatMap((_, step): Point[] => [
    [start + step * tread, floor + step * riser],
    [start + step * tread, floor + (step + 1) * riser],
  ]);
  const [end, top] = [start + STEPS_SHOWN * tread, floor + STEPS_SHOWN * riser];
  sketch.shape('sheet', ...steps, [end, top]);
  sketch.dimension('tread', 'above', [end - tread, top], [end, top]);
  sketch.dimension('riser', 'right', [end - tread, top - riser], [end, top]);
  return true;
};

export const drawing: Drawing = {
  section,
  diagrams: {
    'stairs/2.1/bending': simpleDiagram(concreteFlight, capacityOf(flightChecks.inSpan)),
    'stairs/3.1/stringer-strength': simpleDiagram(stringer, elasticMoment('stringers')),
  },
};
