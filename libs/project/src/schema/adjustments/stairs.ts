import {
  among,
  BAR_DIAMETERS,
  by,
  down,
  either,
  MEMBER,
  ON,
  rising,
  SCHEME,
  up,
  within,
  type Adjustments,
} from './adjustment';

const BAR_CLASS = rising(['S240', 'S400', 'S500']);

const bars = (amount: Adjustments): Adjustments => ({
  class: BAR_CLASS,
  diameter: among(BAR_DIAMETERS, MEMBER),
  cover: either(5, 10, 60),
  ...amount,
});
const [counted, spaced] = [bars({ count: up(1, 24, MEMBER) }), bars({ spacing: down(10, 80) })];

const stirrups: Adjustments = {
  class: BAR_CLASS,
  diameter: rising(BAR_DIAMETERS.slice(0, 6)),
  spacing: down(10, 50),
  cover: either(5, 10, 60),
  legs: up(1, 4),
};

const rib: Adjustments = {
  height: up(10, 600, MEMBER),
  bottomWidth: up(10, 300, MEMBER),
  topWidth: up(10, 300, MEMBER),
};
const reinforcedRib: Adjustments = { ...rib, ...within('bars', counted), ...within('stirrups', stirrups) };
const member: Adjustments = { 'section.name': by('section'), 'steel.grade': by('steel') };
const slab: Adjustments = { 'concrete.class': by('concrete'), slabThickness: up(10, 300, MEMBER) };

export const flightAdjustments: Adjustments = {
  width: by('flight-width', SCHEME),
  tread: by('tread', SCHEME),
  steps: by('steps', SCHEME),
  equalSteps: ON,
  railingRating: rising([0.3, 0.5, 0.8, 1, 1.5, 3]),
  ...within('bearing', { upper: either(5, 70, 150), lower: either(5, 60, 150) }),
  ...slab,
  ...within('ribs', rib),
  ...within('bars', { ...counted, ...spaced }),
  ...within('topBars', {
    ...counted,
    ...spaced,
    diameter: among(BAR_DIAMETERS, { ...MEMBER, adds: true, needs: { class: 'S500', count: 2, cover: 25 } }),
  }),
  ...within('stirrups', stirrups),
  ...within('inserts', {
    class: BAR_CLASS,
    diameter: among(BAR_DIAMETERS.slice(2)),
    length: up(10, 1000),
    endStops: ON,
  }),
  ...within('stringers', member),
  ...within('stringers.section', {
    height: up(10, 600, MEMBER),
    flangeWidth: up(10, 300, MEMBER),
    flangeThickness: up(1, 30, MEMBER),
    webThickness: up(1, 20, MEMBER),
  }),
  rungDiameter: up(2, 40),
  ...within('stepPlate', { thickness: rising([3, 4, 5, 6, 8, 10], MEMBER), width: up(10, 600) }),
};

export const landingAdjustments: Adjustments = {
  width: up(10, 3000, SCHEME),
  ...slab,
  ...within('bars', spaced),
  ...within('topBars', spaced),
  ...within('wallRib', reinforcedRib),
  ...within('frontRib', { ...reinforcedRib, ledgeWidth: up(5, 200), ledgeHeight: up(10, 300), closedStirrups: ON }),
  ...within('beams', {
    ...member,
    seat: up(10, 380),
    masonryMesh: ON,
    'pad.thickness': up(10, 300),
    'pad.width': up(10, 800),
  }),
};

export const platformAdjustments: Adjustments = {
  ...within('plate', {
    thickness: rising([4, 5, 6, 8, 10, 12, 14, 16, 20], MEMBER),
    welded: ON,
    'steel.grade': by('steel'),
  }),
  ...within('beams', member),
  ...within('posts', member),
};
