import type { FailureMode } from '../definition';

export const failureModes: FailureMode[] = [
  { mode: 'Too few specimens', rules: ['sto-035/A.3/*'] },
  { mode: 'The results give no design value', rules: ['sto-035/A.3.5/*', 'sto-035/A.3.6/*'] },
  { mode: 'A stated figure flatters it', rules: ['soundness/override/*'] },
];
