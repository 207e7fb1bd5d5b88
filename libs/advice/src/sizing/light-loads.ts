/** These rules doubt a load that seems too light. In a selection the load is the request, and in a table the result. */
export const ON_LIGHT_LOADS = {
  floor: 'soundness/override/imposed-load',
  roof: 'soundness/override/roof-load',
  ratio: 'soundness/override/roof-load-ratio',
} as const;

/** From these on, no typical element is doubted. The loads are characteristic, in kPa. */
const USUAL = { floor: 1.5, roof: 0.7, ratio: 1.1 };

/** The checklist that lets a typical project with so light a load pass an audit. */
export function answersFor(figures: Partial<typeof USUAL>): object[] {
  return (Object.keys(USUAL) as (keyof typeof USUAL)[])
    .filter((name) => (figures[name] ?? Infinity) < USUAL[name])
    .map((name) => ({ rule: ON_LIGHT_LOADS[name], answer: 'pass', by: 'normcheck' }));
}
