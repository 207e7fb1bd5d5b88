import fc from 'fast-check';
import { FLIGHT, LANDING, PLATFORM, STEEL_FLIGHT } from '../../tools/validation/stairs';
import {
  expectConsistent,
  findingsOf,
  removalProperty,
  rulesLike,
  statusImproves,
  wrongAfter,
} from '../support/findings';

const rules = rulesLike(/^stairs\//);
const SEED = 6;
const oneOf = fc.constantFrom;
const varied = (base, variants, fields) =>
  fc.tuple(oneOf(...variants), fc.record(fields)).map(([variant, drawn]) => ({ ...base, ...variant, ...drawn }));

const service = {
  use: oneOf('dwelling', 'shop', 'maintenance', 'concert-hall'),
  certifiedQuality: fc.boolean(),
  loads: fc.record({ finishes: oneOf(0, 1), railing: oneOf(0.3), imposed: oneOf(3, 8) }),
};
const environment = fc.record({ exposureClass: oneOf('XC1', 'XC3'), humidity: oneOf(40, 85) });
const bars = oneOf(8, 12, 25).map((diameter) => ({ class: 'S500', diameter, count: 4, cover: 25 }));
const slab = { ribs: undefined, stirrups: undefined, slabThickness: 140 };

const concreteFlights = varied(
  FLIGHT,
  [{}, slab, { ...slab, construction: 'monolithic', topBars: { class: 'S500', diameter: 10, count: 6, cover: 25 } }],
  { ...service, environment, bars, span: oneOf(2693, 4200) },
);
const steelFlights = varied(STEEL_FLIGHT, [{}, { stepPlate: undefined, slabThickness: 50 }], {
  ...service,
  platformEdge: oneOf('end', 'side'),
});

const flat = {
  wallRib: undefined,
  frontRib: undefined,
  slabThickness: 160,
  bars: { class: 'S500', diameter: 12, spacing: 100, cover: 25 },
};
const beams = {
  section: { name: '20У' },
  steel: { grade: 'С245' },
  seat: 200,
  masonryStrength: 3,
  masonryMesh: false,
  pad: { type: 'precast', thickness: 140, width: 250 },
};
const landings = varied(
  LANDING,
  [{}, { frontRib: { ...LANDING.frontRib, closedStirrups: true } }, flat, { ...flat, beams }],
  { ...service, environment, span: oneOf(2400, 3600) },
);
const platforms = varied(PLATFORM, [{}, { posts: { ...PLATFORM.posts, section: { name: '10У' }, length: 2000 } }], {
  ...service,
  width: oneOf(700, 1500),
});

// The last element is the one audited.
const projects = fc
  .tuple(fc.oneof(fc.tuple(concreteFlights, landings), fc.tuple(steelFlights, platforms)), fc.boolean())
  .map(([pair, isReversed]) => JSON.parse(JSON.stringify(isReversed ? pair.toReversed() : pair)));

test('every finding is consistent, and every step is finite and has a title', async () => {
  const passed = new Set();
  const property = fc.asyncProperty(projects, async (elements) => {
    for (const finding of await findingsOf(rules, elements)) {
      expectConsistent(finding);
      if (finding.status === 'pass') passed.add(finding.rule);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 150 });
  expect(rules.filter(({ id, require }) => require && !passed.has(id)).map(({ id }) => id)).toEqual([]);
});

test('more load never helps', async () => {
  const property = fc.asyncProperty(
    projects,
    oneOf(0, 1),
    oneOf('finishes', 'railing', 'imposed'),
    async (elements, index, load) => {
      const helps = (old, now) => statusImproves(old, now) || now.utilisation < 0.995 * old.utilisation;
      expect(await wrongAfter(rules, elements, (_last, all) => (all[index].loads[load] += 2), helps)).toEqual([]);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 80 });
});

// Left out, these say that there is no such thing, or take the manual's value.
const NOT_UNKNOWN = /^(id|kind|imposed|railing|length|platform|upperLanding|lowerLanding)$/;

test('a removed input never turns a failure, or an open finding, into a pass', async () => {
  await fc.assert(removalProperty(rules, projects, NOT_UNKNOWN), { seed: SEED, numRuns: 120 });
});
