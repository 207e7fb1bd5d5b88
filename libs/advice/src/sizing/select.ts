import type { Finding, Rulebook } from '@normcheck/audit';
import { distinctBy, text, UsageError, type StandardId, type Text } from '@normcheck/project';
import { assumptionsOf, CHECKLIST_NOTE, schemeNote } from './basis';
import { numberOf } from './brief';
import { checkOf, judge, type Check } from './judge';
import { Typical, type SlabSizes } from './typical';
import { Selector, TOPPING, type Candidate, type SelectionBrief, type SelectionKind, type Sizes } from './selector';

export interface Design extends Sizes {
  /** The most used of the checks that depend on the span. */
  governing?: Check;
  warnings: Check[];
  undecided: Check[];
  project: unknown;
}

export interface Selection {
  kind: SelectionKind;
  standard: StandardId;
  /** They pass. The lightest first. */
  designs: Design[];
  /** Lighter ones that fail nothing, and that cannot be confirmed either. */
  unconfirmed: Design[];
  notes: Text[];
  assumptions: Text[];
}

const USUAL_LIMIT = 5;
const SLABS_TRIED_UNDER_BEAM = 4;
const BEARING_NOTE = text(
  'Если полка балки уже принятой длины опирания настила, настил опирается на всю полку и проверен заново.',
  'Where a flange is narrower than the assumed bearing of the deck, the deck bears on the whole flange and is checked again.',
);

interface Shortlist {
  passing: Candidate[];
  unconfirmed: Candidate[];
  /** The heaviest tried, which shows why nothing passes. */
  last?: Candidate;
}

async function shortlist(candidates: AsyncIterable<Candidate>, limit: number): Promise<Shortlist> {
  const list: Shortlist = { passing: [], unconfirmed: [] };
  for await (const candidate of candidates) {
    list.last = candidate;
    if (candidate.passes && list.passing.push(candidate) === limit) break;
    if (list.passing.length === 0 && candidate.failed.length === 0 && list.unconfirmed.length < limit)
      list.unconfirmed.push(candidate);
  }
  return list;
}

async function designOf(
  { deck, depth, section, connectors, mass, findings, warnings, undecided, at }: Candidate,
  rulebook: Rulebook,
): Promise<Design> {
  const longer = new Map(
    (await judge(at(1.01), rulebook)).findings.map(({ rule, utilisation }) => [rule, utilisation]),
  );
  const grows = ({ rule, utilisation = Infinity, level }: Finding): boolean =>
    level === 'mandatory' && utilisation < (longer.get(rule) ?? 0);
  const [governing] = findings
    .filter(grows)
    .sort((first, second) => (second.utilisation ?? 0) - (first.utilisation ?? 0));
  return {
    ...{ deck, depth, section, connectors, mass, governing: governing && checkOf(governing) },
    ...{ warnings: warnings.map(checkOf), undecided: undecided.map(checkOf), project: at(1) },
  };
}

function openInSlab({ undecided }: Candidate): Text[] {
  return distinctBy(undecided, ({ message }) => message.en).map(({ message }) =>
    text(`Плита над балкой не подтверждена — ${message.ru}.`, `The slab on the beam is not confirmed — ${message.en}.`),
  );
}

async function beamsFor(
  brief: SelectionBrief,
  selector: Selector,
  limit: number,
): Promise<Shortlist & { notes: Text[] }> {
  if (brief.spacing === undefined || brief.spacing === null)
    throw new UsageError('spacing: укажите шаг балок', 'spacing: give the spacing of the beams');
  if (brief.standard === 'niizhb-1987')
    throw new UsageError(
      'standard: балки проверяются по sto-0047 или sto-035',
      'standard: beams are checked by sto-0047 or sto-035',
    );
  const ofSlab = new Typical({ ...brief, set: { actsWithBeam: true } }, false);
  const slabs = await shortlist(
    selector.slabs(numberOf('spacing', brief.spacing), TOPPING.leastOverBeam, ofSlab),
    SLABS_TRIED_UNDER_BEAM,
  );
  let found: Shortlist & { notes: Text[] } = { passing: [], unconfirmed: [], last: slabs.last, notes: [] };
  for (const slab of slabs.passing.length > 0 ? slabs.passing : slabs.unconfirmed) {
    found = { ...(await shortlist(selector.beams(slab.slab as SlabSizes), limit)), notes: openInSlab(slab) };
    if (found.passing.length > 0) break;
  }
  return { ...found, notes: [...found.notes, BEARING_NOTE] };
}

function whyNothing({ passing, unconfirmed, last }: Shortlist): Text[] {
  const [failure] = passing.length + unconfirmed.length === 0 ? (last?.failed ?? []) : [];
  if (!failure || !last) return [];
  const name = last.section ?? last.deck;
  return [text(`Не проходит и ${name}: ${failure.message.ru}.`, `Even ${name} fails: ${failure.message.en}.`)];
}

/** Audits typical elements in order of weight, until enough have passed. */
export async function selectDesigns(brief: SelectionBrief, rulebook: Rulebook): Promise<Selection> {
  const kind = brief.kind ?? (brief.standard === 'sto-0043' ? 'roof' : brief.spacing ? 'beam' : 'slab');
  const [typical, limit] = [new Typical(brief, kind === 'roof'), numberOf('limit', brief.limit ?? USUAL_LIMIT)];
  const selector = new Selector(brief, typical, rulebook);
  const list =
    kind === 'beam'
      ? await beamsFor(brief, selector, limit)
      : { ...(await shortlist(kind === 'roof' ? selector.roofs() : selector.slabs(), limit)), notes: [] };
  const [designs, unconfirmed] = await Promise.all(
    [list.passing, list.unconfirmed].map((some) => Promise.all(some.map((each) => designOf(each, rulebook)))),
  );
  const shown = [...list.passing, ...list.unconfirmed];
  // Only smooth decks are given end anchors, and the assumptions must name them if any design has them.
  const sample = shown.find(({ slab }) => slab?.profile.embossment === 'none') ?? shown[0] ?? list.last;
  return {
    ...{ kind, standard: typical.standard, designs: designs ?? [], unconfirmed: unconfirmed ?? [] },
    notes: [...whyNothing(list), ...list.notes, schemeNote(typical), CHECKLIST_NOTE],
    assumptions: sample ? assumptionsOf(sample.at(1), rulebook) : [],
  };
}
