import type { BentSheet } from '@normcheck/calc';
import type { Work } from '@normcheck/facts';
import { text } from '@normcheck/project';

const DOUBTS = {
  'beyond-table': text(
    'напряжение в сжатой полке выше последнего в таблице приложения А',
    'the stress in the compressed flange is above the last one in the table of Appendix А',
  ),
  'not-converged': text(
    'последовательные приближения для сечения настила не сошлись',
    "the iteration for the deck's section did not converge",
  ),
};

/** An iteration that ran off its table or did not settle can show a breach, never a pass. */
export function reportDoubt(work: Work, bent: BentSheet): BentSheet {
  if (bent.doubt) work.mayBeWorse(DOUBTS[bent.doubt]);
  return bent;
}
