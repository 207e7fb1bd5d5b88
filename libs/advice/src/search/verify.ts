import { Trial, type Finding, type Rulebook } from '@normcheck/audit';
import { readDeckName } from '@normcheck/catalogue';
import type { Element, OpenProject } from '@normcheck/project';
import type { Change } from './plan';

export type Goal = Pick<Finding, 'element' | 'rule'>;

export interface Consequences {
  /** The mandatory findings that the change makes fail or leaves undecided. */
  broken: Finding[];
  /** New warnings, and the checklist items that come with a new part. */
  brought: Finding[];
  /** What a roof deck gains in weight, in kPa, where the project's total loads do not follow it. */
  addedWeight?: number;
}

const KPA_PER_KG = 0.00981;
const STEEL_LOAD_FACTOR = 1.05;
/** Above that of any deck in the catalogue, in kg/m² for each mm of the sheet. */
const MASS_PER_THICKNESS = 18;

export const isClear = (status: Finding['status'] | undefined): boolean =>
  status === undefined || status === 'pass' || status === 'not-applicable';

function massOf({ deck }: Element & { kind: 'roof-deck' }): number {
  const { profile, thickness: named } = readDeckName(deck?.profile ?? '');
  const thickness = deck?.thickness ?? named ?? 0;
  return profile?.sheets.find((sheet) => sheet.thickness === thickness)?.mass ?? MASS_PER_THICKNESS * thickness;
}

/** Audits a change again. It looks at findings before any checklist answer, which was given for the old design. */
export class Verifier {
  private readonly before = new Map<string, Map<string, Finding['status']>>();

  constructor(
    private readonly original: OpenProject,
    private readonly rulebook: Rulebook,
  ) {}

  async consequencesOf(trial: Trial, changes: readonly Change[], goal: Goal): Promise<Consequences> {
    const asWritten = await this.compare(trial, goal);
    const heavier = changes.flatMap(({ element }) => this.withItsWeight(trial, element));
    if (asWritten.broken.length > 0 || !heavier[0]) return asWritten;
    const loaded = await this.compare(new Trial(this.original, [...changes, ...heavier], this.rulebook), goal);
    return { ...loaded, addedWeight: heavier[0].weight };
  }

  private withItsWeight(trial: Trial, id: string): (Change & { weight: number })[] {
    const [before, after] = [trial.originalOf(id), trial.examiner.links.find(id)];
    if (before?.kind !== 'roof-deck' || after?.kind !== 'roof-deck') return [];
    const weight = KPA_PER_KG * (massOf(after) - massOf(before));
    const totals = Object.entries({ design: STEEL_LOAD_FACTOR, characteristic: 1 }).flatMap(([total, factor]) => {
      const stated = after.loads?.[total as 'design' | 'characteristic'];
      return stated === undefined ? [] : [[`loads.${total}`, stated + factor * weight] as const];
    });
    return weight > 0 && totals.length > 0 ? [{ element: id, set: Object.fromEntries(totals), weight }] : [];
  }

  private async compare(trial: Trial, goal: Goal): Promise<Consequences> {
    const { broken, brought }: Consequences = { broken: [], brought: [] };
    let unchanged: Trial | undefined;
    for (const element of trial.affected) {
      let before = this.before.get(element.id);
      if (!before) {
        unchanged ??= new Trial(
          this.original,
          trial.affected.map(({ id }) => ({ element: id })),
          this.rulebook,
        );
        const findings = await unchanged.examiner.findingsOf(unchanged.examiner.links.find(element.id) as Element);
        this.before.set(element.id, (before = new Map(findings.map(({ rule, status }) => [rule, status]))));
      }
      for (const finding of await trial.examiner.findingsOf(element)) {
        const isGoal = finding.element === goal.element && finding.rule === goal.rule;
        if (isClear(finding.status) || (finding.status === before.get(finding.rule) && !isGoal)) continue;
        const isNewQuestion =
          finding.status === 'manual' && !before.has(finding.rule) && this.isChecklistItem(finding.rule);
        if (isGoal || (finding.level === 'mandatory' && !isNewQuestion)) broken.push(finding);
        else if (finding.status === 'fail' || isNewQuestion) brought.push(finding);
      }
    }
    return { broken, brought };
  }

  private isChecklistItem(rule: string): boolean {
    return this.rulebook.rules.some(({ id, manual }) => id === rule && manual);
  }
}
