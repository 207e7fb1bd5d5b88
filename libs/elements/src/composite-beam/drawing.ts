import { momentDiagram } from '@normcheck/calc';
import { areKnown, type Draughtsman, type Drawing } from '../drawing';
import { bendingAt as bendingBy0047 } from './sto-0047/checks';
import { designLoads as loadsBy0047 } from './sto-0047/loads';
import { designLoads as loadsBy035 } from './sto-035/loads';
import { bendingAt as bendingBy035 } from './sto-035/sagging';

const SLAB_BEYOND_FLANGE = 280;

const section: Draughtsman = (sketch, sizes) => {
  const [height = NaN, web = NaN, top = NaN, topThickness = NaN, bottom = NaN, bottomThickness = NaN] = sizes(
    ...['height', 'webThickness', 'flangeWidth', 'flangeThickness', 'bottomFlangeWidth', 'bottomFlangeThickness'].map(
      (size) => `section.${size}`,
    ),
  );
  const [slab = NaN, deck = NaN, stud = NaN, shank = NaN, edge = NaN, haunch = NaN] = sizes(
    'slab.thickness',
    'slab.deck.height',
    'connectors.height',
    'connectors.diameter',
    'edge.distance',
    'haunch.depth',
  );
  if (!areKnown(height, web, top, topThickness, bottom, bottomThickness, slab)) return false;
  const [reach, soffit] = [top / 2 + SLAB_BEYOND_FLANGE, haunch || 0];
  const [left, surface] = [-(edge || reach), soffit + slab];
  sketch.box('concrete', [left, soffit], [reach, surface]);
  if (soffit > 0) sketch.box('concrete', [-top / 2, 0], [top / 2, soffit]);
  if (areKnown(deck)) sketch.shape('bar', [left, soffit + deck], [reach, soffit + deck]);
  sketch.box('steel', [-top / 2, -topThickness], [top / 2, 0]);
  sketch.box('steel', [-web / 2, -height], [web / 2, 0]);
  sketch.box('steel', [-bottom / 2, -height], [bottom / 2, bottomThickness - height]);
  sketch.dimension('section.height', 'right', [bottom / 2, -height], [top / 2, 0]);
  sketch.dimension('slab.thickness', 'right', [reach, soffit], [reach, surface]);
  sketch.dimension('section.bottomFlangeWidth', 'below', [-bottom / 2, -height], [bottom / 2, -height]);
  sketch.dimension('section.flangeWidth', 'above', [-top / 2, 0], [top / 2, 0], true);
  sketch.dimension('section.flangeThickness', 'left', [-top / 2, -topThickness], [-top / 2, 0], true);
  if (areKnown(edge)) sketch.dimension('edge.distance', 'above', [left, surface], [0, surface]);
  if (!areKnown(stud)) return true;
  const half = (shank || 10) / 2;
  sketch.box('steel', [-half, 0], [half, stud]);
  sketch.box('steel', [-1.7 * half, stud - half], [1.7 * half, stud]);
  sketch.dimension('connectors.height', 'left', [0, 0], [0, stud]);
  sketch.dimension('connectors.cover', 'left', [0, stud], [left, surface], true);
  if (areKnown(deck)) sketch.dimension('connectors.projection', 'left', [left, soffit + deck], [0, stud], true);
  return true;
};

export const drawing: Drawing = {
  section,
  diagrams: {
    'sto-0047/8.8/bending': (work) =>
      momentDiagram([work.get(loadsBy0047).envelope], (x) => bendingBy0047(work, x).capacity.value),
    'sto-035/6.2.1/bending': (work) =>
      momentDiagram([work.get(loadsBy035).envelope], (x) => bendingBy035(work, x).capacity.value),
  },
};
