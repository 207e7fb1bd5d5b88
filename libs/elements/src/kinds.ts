import { ProjectBuilding, type Building, type BuildingOptions, type FactTable } from '@normcheck/facts';
import { byKind, type Element, type ElementKind, type ElementOf } from '@normcheck/project';
import { compositeBeam } from './composite-beam';
import { compositeSlab } from './composite-slab';
import type { Definition, FailureMode, LinkRules } from './definition';
import { diaphragm } from './diaphragm';
import { pushTest } from './push-test';
import { roofDeck } from './roof-deck';
import { slabTest } from './slab-test';
import { stairFlight } from './stair-flight';
import { stairLanding } from './stair-landing';
import { steelPlatform } from './steel-platform';

const BY_KIND: { [Kind in ElementKind]: Definition<Element & ElementOf<Kind>> } = {
  'composite-slab': compositeSlab,
  'composite-beam': compositeBeam,
  'roof-deck': roofDeck,
  diaphragm,
  'stair-flight': stairFlight,
  'stair-landing': stairLanding,
  'steel-platform': steelPlatform,
  'push-test': pushTest,
  'slab-test': slabTest,
};

/** Give each definition only elements of its own kind. */
export const DEFINITIONS = BY_KIND as Readonly<Record<ElementKind, Definition>>;

/** Every fact that a rule may name, by element kind. */
export const FACTS: Readonly<Record<ElementKind, FactTable>> = byKind((kind) => DEFINITIONS[kind].facts);

const NO_LINKS: LinkRules<Element> = {};

export const linkRulesOf = ({ kind }: { kind: ElementKind }): LinkRules<Element> => DEFINITIONS[kind].links ?? NO_LINKS;

export const buildingOf = (elements: readonly Element[], options?: BuildingOptions): Building =>
  new ProjectBuilding(elements, DEFINITIONS, options);

/** What no rule calculates, for any kind. The audit says so in a notice. */
export const NOT_CALCULATED: readonly FailureMode[] = [
  { mode: 'Fire', rules: ['sto-0047/4.2/fire-rating'] },
  { mode: 'Welded and bolted joints of steel members, and the bases of posts' },
  { mode: 'Purlins, frames, columns, walls and foundations, and the sway of a platform' },
  { mode: 'Earthquakes, impact and progressive collapse' },
];
