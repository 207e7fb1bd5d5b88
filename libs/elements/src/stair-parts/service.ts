import { given, greatest, stairs, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text, type ElementOf } from '@normcheck/project';

export type Flight = ElementOf<'stair-flight'>;
export type Landing = ElementOf<'stair-landing'>;
export type Platform = ElementOf<'steel-platform'>;
type Use = NonNullable<Flight['use']>;

const partOf = ({ scope }: Work): Flight | Landing | Platform => scope.element as Flight | Landing | Platform;

const LIGHT_USES: readonly Use[] = ['dwelling', 'preschool', 'healthcare', 'hotel', 'services', 'office', 'technical'];

/** While it is not given, the lightest and the heaviest stand for all. */
export const use: Derivation<Use> = (work) => work.readOrTryEach<Use>('use', ['technical', 'concert-hall']);

const occupancy: Derivation<stairs.Occupancy> = (work) => {
  const served = work.get(use);
  return stairs.OCCUPANCIES[served === 'concert-hall' ? 'crowded' : LIGHT_USES.includes(served) ? 'light' : 'public'];
};

/** In kPa: that of Appendix Б, unless the project states more. */
export const imposedLoad: Derivation<Term> = (work) => {
  const [listed, stated] = [given('qk', work.get(occupancy).load), partOf(work).loads?.imposed];
  return stated === undefined ? listed : greatest(listed, given('q', stated));
};

/** The element's own weights with its finishes and its imposed load, on a strip of this width. */
export function loadsOn(work: Work, weights: readonly stairs.Weight[], width: Term): stairs.Combined {
  const [finishes, served] = [work.get('loads.finishes'), work.get(occupancy)];
  const imposed = stairs.onStrip('Qk', work.get(imposedLoad), width);
  const floor: stairs.Weight[] =
    finishes > 0 ? [{ load: stairs.onStrip('gf', given('pf', finishes), width), origin: 'site' }] : [];
  const factors = stairs.LOAD_FACTORS[work.readOrTryEach('certifiedQuality', [true, false]) ? 'certified' : 'general'];
  work.citeErrata('stairs-a');
  return stairs.combine([...weights, ...floor], imposed, served, factors);
}

export const railing: Derivation<stairs.Weight> = (work) => ({
  load: given('gr', work.get('loads.railing')),
  origin: 'factory',
});

export const origin: Derivation<stairs.Origin> = (work) =>
  work.read<string>('construction') === 'monolithic' ? 'site' : 'factory';

export const USUAL_RATIOS = { frequent: 300, lasting: 250 };
export type ServiceState = keyof typeof USUAL_RATIOS;
export const SERVICE_STATES = ['frequent', 'lasting'] as const;

export function deflectionLimit(work: Work, length: Term, state: ServiceState): Term {
  const stated = partOf(work).deflectionRatios?.[state];
  if (stated !== undefined)
    work.note(text('Предельный прогиб принят по проекту.', "The deflection limit is the project's."));
  return stairs.deflectionLimit(length, stated ?? USUAL_RATIOS[state]);
}

export const serviceMoment = ({ loads, span }: stairs.LoadedSpan, state: ServiceState): Term =>
  stairs.momentUnder(state === 'frequent' ? 'Mfr' : 'Mqp', loads[state], span);

export const designMoment = ({ loads, span }: stairs.LoadedSpan): Term =>
  stairs.momentUnder('MEd', stairs.designLoad(loads), span);

export const designShear = ({ loads, span }: stairs.LoadedSpan): Term =>
  stairs.reactionUnder('VEd', stairs.designLoad(loads), span);
