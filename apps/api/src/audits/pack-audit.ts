import { createHash } from 'node:crypto';
import { basisOf, Designs, documentOf, isQuestion, type Audit, type Finding, type Rulebook } from '@normcheck/audit';
import { withoutSteps } from '@normcheck/calc';
import { buildingOf, Links } from '@normcheck/elements';
import type { Building } from '@normcheck/facts';
import { groupBy, type Element, type Project } from '@normcheck/project';
import type { Rule } from '@normcheck/rules';
import { bareLine, deflated, workingLine, type Outline, type PackedAudit, type PackedResult } from './packing';

interface PackedElement {
  result: number;
  /** Of its breaches, which rest on numbers alone. */
  bases: (string | undefined)[];
}

/** Writes out an audit's findings, once for all the elements of a design where their texts are the same. */
class Packer {
  readonly results: PackedResult[] = [];
  readonly ruleIndex: ReadonlyMap<string, number>;
  private readonly resultIndex = new Map<string, number>();
  private readonly byDesign = new Map<Element, PackedElement>();
  private readonly links: Links;
  private readonly building: Building;
  private readonly designs: Designs;
  /** Those with a checklist answer of their own. */
  private readonly singledOut: ReadonlySet<string | undefined>;

  constructor(
    { elements, options, checklist }: Project,
    private readonly rulebook: Rulebook,
    private readonly withWorking: boolean,
  ) {
    this.ruleIndex = new Map(rulebook.rules.map(({ id }, index) => [id, index]));
    this.links = new Links(elements);
    this.building = buildingOf(elements, { options, computing: withoutSteps });
    this.designs = new Designs(this.building, this.links);
    this.singledOut = new Set(checklist.map(({ element }) => element));
  }

  pack(id: string, findings: readonly Finding[]): PackedAudit['elements'][number] {
    const element = this.links.find(id) as Element;
    const { element: first } = this.designs.firstLike(this.building.scopeOf(element));
    this.building.forgetOldest();
    const { result, bases } =
      (this.singledOut.has(id) ? undefined : this.byDesign.get(first)) ?? this.write(element, findings);
    return {
      id,
      result,
      bases: JSON.stringify(findings.map((finding, place) => bases[place] ?? this.basisOf(finding, element))),
    };
  }

  private basisOf(finding: Finding, element: Element): string | undefined {
    if (!this.withWorking) return undefined;
    return basisOf(finding, this.rulebook.rules[this.ruleIndex.get(finding.rule) ?? -1] as Rule, element, this.links);
  }

  private write(element: Element, findings: readonly Finding[]): PackedElement {
    // One finding at a time: each is worked out again when it is read.
    const lines = findings.map((finding) => ({
      bare: bareLine(finding, this.withWorking),
      working: this.withWorking ? workingLine(finding) : '',
      basis: finding.compared && !isQuestion(finding) ? this.basisOf(finding, element) : undefined,
    }));
    const [bare, workings] = [lines.map((each) => each.bare).join('\n'), lines.map((each) => each.working).join('\n')];
    const hash = createHash('sha256').update(bare).update(workings).digest('base64url');
    if (!this.resultIndex.has(hash)) {
      const outline: Outline = findings.map((each) => [
        this.ruleIndex.get(each.rule) ?? -1,
        each.status,
        isQuestion(each),
      ]);
      this.resultIndex.set(hash, this.results.length);
      this.results.push({
        hash,
        findings: deflated(bare),
        workings: deflated(workings),
        outline: JSON.stringify(outline),
      });
    }
    const packed = { result: this.resultIndex.get(hash) ?? -1, bases: lines.map(({ basis }) => basis) };
    // A note may name what the element rests on, or the last beam that names its slab.
    const related = this.links
      .sourcesOf(element)
      .flatMap((source) => [source, ...this.links.directUsersOf(source).slice(-1)]);
    const names = [...related.map(({ id }) => JSON.stringify(id).slice(1, -1)), 'elements['];
    const namesAnElement = names.some((name) => bare.includes(name) || workings.includes(name));
    if (!namesAnElement && !this.singledOut.has(element.id)) this.byDesign.set(element, packed);
    return packed;
  }
}

export function packAudit(
  { findings, ...head }: Audit,
  project: Project,
  rulebook: Rulebook,
  { withWorking, onProgress }: { withWorking: boolean; onProgress: (done: number, total: number) => void },
): PackedAudit {
  const packer = new Packer(project, rulebook, withWorking);
  const elements = groupBy(findings, ({ element }) => element).map((own, index, all) => {
    onProgress(index + 1, all.length);
    return packer.pack(own[0].element, own);
  });
  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, 1 + (counts.get(rule) ?? 0));
  const rules = rulebook.rules.map((rule) => {
    const { id, standard, clause, level } = rule;
    return { rule: id, standardId: standard, standard: documentOf(rule), clause, level, count: counts.get(id) ?? 0 };
  });
  return { ...head, rules, results: packer.results, elements };
}
