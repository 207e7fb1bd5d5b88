import { loadRulebook } from '@normcheck/audit';
import { DEFINITIONS, NOT_CALCULATED } from '@normcheck/elements';
import { byKind, KINDS } from '@normcheck/project';
import { cellOf, isOfMode, standardsOf } from '../../tools/docs/failure-modes';

const rulebook = loadRulebook();
const modes = byKind((kind) => DEFINITIONS[kind].failureModes);
const cells = Object.keys(KINDS).flatMap((kind) =>
  modes[kind].flatMap((mode) =>
    standardsOf(kind, rulebook).map((standard) => ({
      name: `${kind}, ${standard}: ${mode.mode}`,
      rules: cellOf(kind, mode, standard, rulebook),
    })),
  ),
);
const namesOf = (some) => some.map(({ name }) => name);

test('every mode has a rule under each standard', () => {
  expect(cells.length).toBeGreaterThan(100);
  expect(namesOf(cells.filter(({ rules }) => rules.length === 0))).toEqual([]);
});

test('each mode has a calculation that can fail, but for fatigue, vibration and unread inputs', () => {
  const canFail = ({ manual, level }) => !manual && level === 'mandatory';
  const softer = namesOf(cells.filter(({ rules }) => !rules.some(canFail)));
  expect(softer.filter((name) => !/: (Fatigue|Vibration|An unfavourable input is left out)$/.test(name))).toEqual([]);
});

test('every rule belongs to a mode of each kind that it checks', () => {
  const strays = rulebook.rules.flatMap((rule) =>
    rule.elements
      .filter((kind) => ![...modes[kind], ...NOT_CALCULATED].some((mode) => isOfMode(rule, mode)))
      .map((kind) => `${kind}: ${rule.id}`),
  );
  expect(strays).toEqual([]);
});

test('every name in the list is that of a rule of its kind', () => {
  const unknown = Object.entries(modes).flatMap(([kind, list]) =>
    list
      .flatMap(({ rules }) => rules)
      .filter(
        (name) => !rulebook.rules.some((rule) => rule.elements.includes(kind) && isOfMode(rule, { rules: [name] })),
      )
      .map((name) => `${kind}: ${name}`),
  );
  expect(unknown).toEqual([]);
});
