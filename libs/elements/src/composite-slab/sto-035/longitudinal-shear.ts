import { checkOf, Envelope, governing, largestShear, sto035, type Check } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { localiseDecimals, text } from '@normcheck/project';
import { ribs } from '../../parts/deck-section';
import { ribInterval, type Pattern } from '../../parts/rib-patterns';
import { bottomBars, endAnchorInterval, slabSection } from '../structure/section';
import { serviceBeam } from '../structure/spans';
import { bottomBarAnchorage } from './bars';
import { bendingActions, bendingEnvelopes, shearBeams } from './loads';
import { concrete, saggingSlab, yieldStrength } from './materials';
import { bond, mkFactors } from './tested-bond';

const ONLY_STUDS = text(
  'Концевые анкеры не учтены: п. 10.7.5.2 даёт несущую способность только для стад-болтов.',
  'The end anchors are not counted: 10.7.5.2 gives a resistance for headed studs only.',
);

export const mkMethod: Derivation<Check> = (work) => {
  const { beams, combinations, slab, factors } = work.need({
    beams: shearBeams,
    combinations: bendingActions,
    slab: slabSection,
    factors: mkFactors,
  });
  const checks = beams.flatMap((beam) =>
    combinations.flatMap((actions) => {
      const envelope = new Envelope(beam, actions);
      return beam.spans.map((bay) =>
        checkOf(
          largestShear(envelope, bay),
          'VEd',
          sto035.mkResistance(slab, factors.m, factors.k, sto035.shearSpan(beam, bay, actions)),
        ),
      );
    }),
  );
  return governing(checks);
};

const innerStudInterval: Derivation<number | undefined> = (work) => {
  if (work.get(serviceBeam).spans.length === 1) return undefined;
  const pattern = work.readOrTryEach<Pattern | 'none'>('anchors.innerPattern', ['none', 'every-rib']);
  return pattern === 'none' ? undefined : ribInterval(pattern);
};

/** Undefined, with a note, for studs that 10.7.4 and 10.7.5.2 do not cover. */
export const countedStuds: Derivation<sto035.EndStuds | undefined> = (work) => {
  const { sizes, strengths, ...stud } = work.need({
    sizes: ribs,
    strengths: concrete,
    diameter: 'anchors.diameter',
    height: 'anchors.height',
    ultimateStrength: 'anchors.ultimateStrength',
    perRib: 'anchors.perRib',
    edgeDistance: 'anchors.deckEdgeDistance',
  });
  const broken = sto035.outsideStudRange(stud, sizes, strengths).join('; ');
  if (!broken) return stud;
  work.note(
    text(
      `Стад-болты не учтены: не выполнено ${localiseDecimals(broken, 'ru')}.`,
      `The studs are not counted: they break ${broken}.`,
    ),
  );
  return undefined;
};

const studs: Derivation<sto035.PartialConnection['studs']> = (work) => {
  const interval = work.get(endAnchorInterval);
  if (interval === undefined) return {};
  if (work.read<string>('anchors.type') !== 'stud') {
    work.note(ONLY_STUDS);
    return {};
  }
  const { stud, sizes, thickness, strength, strengths } = work.need({
    stud: countedStuds,
    sizes: ribs,
    thickness: 'deck.thickness',
    strength: yieldStrength,
    strengths: concrete,
  });
  if (!stud) return {};
  const ofOne = sto035.endStudResistance(stud, sizes, thickness, strength, strengths);
  const inner = work.get(innerStudInterval);
  return {
    end: sto035.studsPerMetre(ofOne, stud.perRib, sizes.pitch, interval),
    inner: inner === undefined ? undefined : sto035.studsPerMetre(ofOne, stud.perRib, sizes.pitch, inner),
  };
};

export const partialConnection: Derivation<Check> = (work) => {
  const { envelopes, bars, tested, ...rest } = work.need({
    envelopes: bendingEnvelopes,
    slab: saggingSlab,
    bars: bottomBars,
    tested: bond,
    studs,
  });
  if (tested.shearStrength > 0) work.addSteps(sto035.fullConnectionLength(rest.slab, tested.shearStrength));
  const connection = {
    ...rest,
    ...tested,
    barAnchorage: bars && bottomBarAnchorage(work, bars),
  };
  return governing(envelopes.map((envelope) => sto035.partialConnectionCheck(envelope, connection)));
};
