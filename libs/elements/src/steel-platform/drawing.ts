import { momentDiagram } from '@normcheck/calc';
import { areKnown, type Draughtsman, type Drawing } from '../drawing';
import { elasticMoment } from '../stair-parts/steel-members';
import { mainBeam } from './stairs/checks';

const section: Draughtsman = (sketch, sizes) => {
  const [width = NaN, plate = NaN, height = NaN, flange = NaN] = sizes(
    'width',
    'plate.thickness',
    'beams.height',
    'beams.flangeWidth',
  );
  if (!areKnown(width, plate, height, flange)) return false;
  sketch.box('steel', [0, 0], [width, plate]);
  for (const [web, toe] of [
    [0, -flange],
    [width, width + flange],
  ] as const)
    sketch.shape('sheet', [toe, 0], [web, 0], [web, -height], [toe, -height]);
  sketch.dimension('width', 'below', [0, -height], [width, -height]);
  sketch.dimension('beams.height', 'left', [-flange, -height], [-flange, 0]);
  sketch.dimension('plate.thickness', 'right', [width, 0], [width, plate]);
  return true;
};

export const drawing: Drawing = {
  section,
  diagrams: {
    'stairs/3.2.2/beam-strength': (work) => momentDiagram(work.get(mainBeam), () => work.get(elasticMoment('beams'))),
  },
};
