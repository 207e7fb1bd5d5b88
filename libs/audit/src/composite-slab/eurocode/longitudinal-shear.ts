import { checkOf, Envelope, governing, largestShear, sto035, type Check } from '@normcheck/calc';
import { localiseDecimals, text } from '@normcheck/project';
import type { Derivation } from '../../facts/work';
import { ribs } from '../../parts/deck-section';
import { ribInterval, type Pattern } from '../anchors';
import { bottomBars, endAnchorInterval, slabSection } from '../structure/section';
import { serviceBeam, slabOf } from '../structure/spans';
import { bottomBarAnchorage } from './bars';
import { bendingActions, bendingEnvelopes, shearBeams } from './loads';
import { concrete, saggingSlab, yieldStrength } from './materials';

const ONLY_STUDS = text(
  'Концевые анкеры не учтены: п. 10.7.5.2 даёт несущую способность только для стад-болтов.',
  'The end anchors are not counted: 10.7.5.2 gives a resistance for headed studs only.',
);

export const mkMethod: Derivation<Check> = (work) => {
  const { beams, combinations, slab, m, k } = work.need({
    beams: shearBeams,
    combinations: bendingActions,
    slab: slabSection,
    m: 'deck.m',
    k: 'deck.k',
  });
  const checks = beams.flatMap((beam) =>
    combinations.flatMap((actions) => {
      const envelope = new Envelope(beam, actions);
      return beam.spans.map((bay) =>
        checkOf(
          largestShear(envelope, bay),
          'VEd',
          sto035.mkResistance(slab, m, k, sto035.shearSpan(beam, bay, actions)),
        ),
      );
    }),
  );
  return governing(checks);
};

const innerStudInterval: Derivation<number | undefined> = (work) => {
  if (work.get(serviceBeam).spans.length === 1) return undefined;
  const pattern = work.readOrEach<Pattern | 'none'>('anchors.innerPattern', ['none', 'every-rib']);
  return pattern === 'none' ? undefined : ribInterval(pattern);
};

const studs: Derivation<sto035.PartialConnection['studs']> = (work) => {
  const interval = work.get(endAnchorInterval);
  if (interval === undefined) return {};
  if (work.read<string>('anchors.type') !== 'stud') {
    work.note(ONLY_STUDS);
    return {};
  }
  const { sizes, thickness, strength, strengths, ...stud } = work.need({
    sizes: ribs,
    thickness: 'deck.thickness',
    strength: yieldStrength,
    strengths: concrete,
    diameter: 'anchors.diameter',
    height: 'anchors.height',
    ultimateStrength: 'anchors.ultimateStrength',
    perRib: 'anchors.perRib',
    edgeDistance: 'anchors.deckEdgeDistance',
  });
  const broken = sto035.outsideStudRange(stud, sizes, strengths).join('; ');
  if (broken) {
    work.note(
      text(
        `Стад-болты не учтены: не выполнено ${localiseDecimals(broken, 'ru')}.`,
        `The studs are not counted: they break ${broken}.`,
      ),
    );
    return {};
  }
  const ofOne = sto035.endStudResistance(stud, sizes, thickness, strength, strengths);
  const inner = work.get(innerStudInterval);
  return {
    end: sto035.studsPerMetre(ofOne, stud.perRib, sizes.pitch, interval),
    inner: inner === undefined ? undefined : sto035.studsPerMetre(ofOne, stud.perRib, sizes.pitch, inner),
  };
};

export const partialConnection: Derivation<Check> = (work) => {
  const { envelopes, bars, ...rest } = work.need({
    envelopes: bendingEnvelopes,
    slab: saggingSlab,
    bars: bottomBars,
    shearStrength: 'deck.shearStrength',
    studs,
  });
  if (rest.shearStrength > 0) work.show(sto035.fullConnectionLength(rest.slab, rest.shearStrength));
  const connection = {
    ...rest,
    friction: slabOf(work).deck?.supportFriction === true,
    barAnchorage: bars && bottomBarAnchorage(work, bars),
  };
  return governing(envelopes.map((envelope) => sto035.partialConnectionCheck(envelope, connection)));
};
