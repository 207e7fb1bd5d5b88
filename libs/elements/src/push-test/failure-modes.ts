import type { FailureMode } from '../definition';

export const failureModes: FailureMode[] = [
  { mode: 'Too few specimens, or too wide a scatter', rules: ['sto-035/A.2/*', 'sto-035/A.2.5/resistance'] },
  { mode: 'Its parts do not fit', rules: ['soundness/fit/*'] },
  { mode: 'The connector is brittle', rules: ['sto-035/A.2.5/ductility'] },
  { mode: 'A stated figure flatters it', rules: ['soundness/override/*'] },
];
