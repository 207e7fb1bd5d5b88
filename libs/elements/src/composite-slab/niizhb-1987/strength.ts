import { checkOf, largestSagging, sto0047, type Check } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { anchorage } from '../snip/anchorage';
import { withinLimitingZone } from '../snip/limiting-zone';
import { bendingEnvelope } from '../snip/loads';
import { saggingSlab } from '../snip/materials';

export const bendingWithoutDeck: Derivation<Check> = (work) => {
  const { envelope, slab } = work.need({ envelope: bendingEnvelope, slab: saggingSlab });
  return checkOf(largestSagging(envelope), 'M', withinLimitingZone(work, sto0047.plasticState(slab).moment));
};

export const anchorageWithoutDeck = anchorage(() => undefined);
