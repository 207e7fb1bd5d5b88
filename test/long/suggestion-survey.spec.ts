import { Adviser } from '@normcheck/advice';
import { ELEMENT_KINDS } from '@normcheck/project';
import { FAULT_SEED, faults, FAULTY_ELEMENTS } from '../../tools/bench/faults';
import { objections, rulebook, statuses } from '../support/advice';

test('of the failures of the seeded faulty elements, nine in ten get a suggestion, and each suggestion verifies', async () => {
  const [kinds, found] = [new Set(), []];
  for await (const { document, project, element, failures } of faults(FAULTY_ELEMENTS, FAULT_SEED, rulebook)) {
    const [adviser, before] = [new Adviser({ document, project }, rulebook), await statuses(document)];
    kinds.add(element.kind);
    for (const failure of failures) {
      const { suggestions, note } = await adviser.adviceOn(failure);
      // Where two inputs contradict each other, only their author knows which is wrong.
      if (suggestions.length > 0 || !failure.rule.startsWith('soundness/agree/')) found.push(suggestions.length > 0);
      expect([suggestions.length <= 3, note === undefined]).toEqual([true, suggestions.length > 0]);
      for (const suggestion of suggestions)
        expect([failure.rule, suggestion.set, await objections(document, before, failure, suggestion)]).toEqual([
          failure.rule,
          suggestion.set,
          [],
        ]);
    }
  }
  expect([...kinds].sort()).toEqual([...ELEMENT_KINDS].sort());
  expect(found.filter(Boolean).length / found.length).toBeGreaterThanOrEqual(0.9);
}, 900_000);
