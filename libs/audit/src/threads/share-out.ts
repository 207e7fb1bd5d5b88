import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { packagePath, type Element } from '@normcheck/project';
import type { Examined, Examiner } from '../examiner';
import { engineAnswers, portionsOf, unpacked, type Assignment, type Delivery } from './messages';

type Adopt = (index: number, examined: Examined) => void;

function help(assignment: Assignment, adopt: Adopt): Promise<void> {
  const { rulebook } = assignment;
  return new Promise((resolve, reject) => {
    const options = { workerData: assignment, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 96 } };
    new Worker(packagePath('dist', 'helper.js'), options)
      .on('error', reject)
      .on('message', ({ elements, answers }: Delivery) => {
        for (const [index, findings, usage] of elements)
          adopt(index, { findings: findings.map((each) => unpacked(each, rulebook)), usage });
        if (!answers) return;
        engineAnswers(rulebook).forEach((own, index) =>
          answers[index]?.forEach((answer, outcomes) => own.set(outcomes, answer)),
        );
        resolve();
      });
  });
}

/** Evaluates some elements on this thread and on `helpers` more, and leaves the results with the examiner. */
export async function shareOut(
  examiner: Examiner,
  work: Omit<Assignment, 'taken'>,
  helpers: number,
  onProgress: (share: number) => void,
): Promise<void> {
  const assignment = { ...work, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
  const elementAt = (index: number): Element => work.project.elements[index] as Element;
  let done = 0;
  const adopt: Adopt = (index, examined) => {
    examiner.adopt(elementAt(index), examined);
    onProgress(++done / work.wanted.length);
  };
  const ownShare = async (): Promise<void> => {
    for (const portion of portionsOf(assignment)) {
      for (const index of portion) adopt(index, await examiner.evaluate(elementAt(index)));
      // Lets the helpers' messages in.
      await setImmediate();
    }
  };
  await Promise.all([...Array.from({ length: helpers }, () => help(assignment, adopt)), ownShare()]);
}
