import { checkFacts } from '@normcheck/facts';
import { buildingOf } from '../index';
import { reportDoubt } from './deck-iteration';

test('an iteration that does not converge is reported, and its result can only be a lower bound', () => {
  const check = (work) => {
    const stress = { value: 100, steps: [] };
    return {
      demand: reportDoubt(work, { largestStress: stress, doubt: 'not-converged' }).largestStress,
      capacity: stress,
    };
  };
  const { compute } = checkFacts('x', check, 'MPa', ['stress', '', ''])['x.stress'];
  expect(compute(buildingOf([{ id: 'П1', kind: 'composite-slab' }]).scopes[0])).toMatchObject({
    known: false,
    exhaustive: false,
    bounds: [100, Infinity],
    outOfRange: [{ en: expect.stringContaining('did not converge') }],
  });
});
