import {
  beamOf,
  Envelope,
  hoggingSupports,
  momentDiagram,
  stairs,
  type Check,
  type MomentDiagram,
} from '@normcheck/calc';
import type { Element, ElementKind, Project, Unit } from '@normcheck/project';
import { designLoads as eurocodeBeamLoads } from './composite-beam/eurocode/loads';
import { bendingAt as eurocodeBeamAt } from './composite-beam/eurocode/sagging';
import { bendingAt as russianBeamAt } from './composite-beam/russian/checks';
import { designLoads as russianBeamLoads } from './composite-beam/russian/loads';
import { bendingEnvelopes } from './composite-slab/eurocode/loads';
import { hogging as eurocodeHogging, sagging } from './composite-slab/eurocode/strength';
import { bendingEnvelope } from './composite-slab/russian/loads';
import { bendingWithDeck, bendingWithoutDeck, hogging as russianHogging } from './composite-slab/russian/strength';
import { Building } from './facts/building';
import type { Scope } from './facts/scope';
import { Work, type Derivation } from './facts/work';
import { momentResistance } from './roof-deck/bending';
import { designLoads as roofLoads } from './roof-deck/loads';
import { flightChecks } from './stairs/flight/checks';
import { concreteFlight, stringer } from './stairs/flight/loads';
import { RIBS } from './stairs/landing/checks';
import { frontBeam } from './stairs/landing/loads';
import { memberChecks } from './stairs/parts/concrete-members';
import { elasticMoment } from './stairs/parts/steel-members';
import { mainBeam } from './stairs/platform/checks';
import { FACTS } from './vocabulary';

export type { MomentDiagram };

const capacityOf =
  (check: Derivation<Check>): Derivation<number> =>
  (work) =>
    work.get(check).capacity.value;

function continuous(
  envelopes: Derivation<Envelope | Envelope[]>,
  inSpan: Derivation<number>,
  overSupport: Derivation<number>,
): Derivation<MomentDiagram> {
  return (work) => {
    const [all, resistance] = [[work.get(envelopes)].flat(), work.get(inSpan)];
    const hogs = all.some(({ beam }) => hoggingSupports(beam).length > 0);
    return momentDiagram(all, () => resistance, hogs ? work.get(overSupport) : undefined);
  };
}

function simple(loaded: Derivation<stairs.LoadedSpan>, resistance: Derivation<number>): Derivation<MomentDiagram> {
  return (work) => {
    const { span, loads } = work.get(loaded);
    return momentDiagram(
      [new Envelope(beamOf({ spans: [span.value] }), [{ intensity: stairs.designLoad(loads) }])],
      () => work.get(resistance),
    );
  };
}

const ribDiagram = (rib: keyof typeof RIBS): Derivation<MomentDiagram> =>
  simple(RIBS[rib].loaded, capacityOf(memberChecks(RIBS[rib]).bending));

/** By the rule whose check each one illustrates. */
const DIAGRAMS: Partial<Record<ElementKind, Record<string, Derivation<MomentDiagram>>>> = {
  'composite-slab': {
    'sto-0047/7.2.1.2/bending': continuous(bendingEnvelope, capacityOf(bendingWithDeck), capacityOf(russianHogging)),
    'niizhb-1987/slab/bending': continuous(bendingEnvelope, capacityOf(bendingWithoutDeck), capacityOf(russianHogging)),
    'sto-035/10.7.2/sagging': continuous(bendingEnvelopes, capacityOf(sagging), capacityOf(eurocodeHogging)),
  },
  'composite-beam': {
    'sto-0047/8.8/bending': (work) =>
      momentDiagram([work.get(russianBeamLoads).envelope], (x) => russianBeamAt(work, x).capacity.value),
    'sto-035/6.2.1/bending': (work) =>
      momentDiagram([work.get(eurocodeBeamLoads).envelope], (x) => eurocodeBeamAt(work, x).capacity.value),
  },
  'roof-deck': { 'sto-0043/6.2/strength': continuous(roofLoads, momentResistance('top'), momentResistance('bottom')) },
  'stair-flight': {
    'stairs/2.1/bending': simple(concreteFlight, capacityOf(flightChecks.inSpan)),
    'stairs/3.1/stringer-strength': simple(stringer, elasticMoment('stringers')),
  },
  'stair-landing': {
    'stairs/2.2.2/wall-rib': ribDiagram('wallRib'),
    'stairs/2.2.3/front-rib': ribDiagram('frontRib'),
    'stairs/1/landing-beam-strength': simple(frontBeam, elasticMoment('beams')),
  },
  'steel-platform': {
    'stairs/3.2.2/beam-strength': (work) => momentDiagram(work.get(mainBeam), () => work.get(elasticMoment('beams'))),
  },
};

/** What a report needs in order to draw an element. */
export interface Illustrated {
  element: Element;
  /** A fact's value, from the project or the catalogue; undefined if it is unknown or the kind has none. */
  number(fact: string): number | undefined;
  /** Undefined if the rule has none, or an input of it is unknown. */
  diagram(rule: string): (MomentDiagram & { unit: Unit }) | undefined;
}

function illustrated(scope: Scope): Illustrated {
  const { element } = scope;
  return {
    element,
    number: (fact) => (scope.facts.has(fact) ? scope.number(fact) : undefined),
    diagram: (rule) => {
      const derivation = DIAGRAMS[element.kind]?.[rule];
      const outcome = derivation && Work.on(scope).cases(derivation);
      const [only, other] = outcome && 'cases' in outcome ? outcome.cases : [];
      const isStrip = element.kind === 'composite-slab' || element.kind === 'roof-deck';
      return only && !other ? { ...only.value, unit: isStrip ? 'kN·m/m' : 'kN·m' } : undefined;
    },
  };
}

export function illustrate({ elements, options }: Project): Illustrated[] {
  return new Building(elements, FACTS, options).scopes.map(illustrated);
}
