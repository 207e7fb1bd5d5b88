import type { MomentDiagram } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { areKnown, capacityOf, simpleDiagram, type Draughtsman, type Drawing } from '../drawing';
import { memberChecks } from '../stair-parts/concrete-members';
import { drawRib } from '../stair-parts/rib-drawing';
import { elasticMoment } from '../stair-parts/steel-members';
import { RIBS } from './stairs/checks';
import { frontBeam } from './stairs/loads';

const section: Draughtsman = (sketch, sizes) => {
  const [width = NaN, slab = NaN, cover = NaN] = sizes('width', 'slabThickness', 'bars.cover');
  if (!areKnown(width, slab)) return false;
  sketch.dimension('slabThickness', 'left', [0, -slab], [0, 0]);
  drawRib(sketch, sizes, 'wallRib', 'wallRib.bars', 0, 1);
  drawRib(sketch, sizes, 'frontRib', 'frontRib.bars', width, -1);
  sketch.box('concrete', [0, -slab], [width, 0]);
  sketch.dimension('width', 'above', [0, 0], [width, 0]);
  if (areKnown(cover)) {
    sketch.shape('bar', [0, cover - slab], [width, cover - slab]);
    sketch.dimension('bars.cover', 'left', [0, -slab], [0, cover - slab], true);
  }
  return true;
};

const ribDiagram = (rib: keyof typeof RIBS): Derivation<MomentDiagram> =>
  simpleDiagram(RIBS[rib].loaded, capacityOf(memberChecks(RIBS[rib]).bending));

export const drawing: Drawing = {
  section,
  diagrams: {
    'stairs/2.2.2/wall-rib': ribDiagram('wallRib'),
    'stairs/2.2.3/front-rib': ribDiagram('frontRib'),
    'stairs/1/landing-beam-strength': simpleDiagram(frontBeam, elasticMoment('beams')),
  },
};
