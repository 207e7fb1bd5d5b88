import { parentPort, workerData } from 'node:worker_threads';
import type { Element } from '@normcheck/project';
import { Examiner } from '../examiner';
import { engineAnswers, packed, portionsOf, type Assignment, type Delivery } from './messages';

const assignment = workerData as Assignment;
const { project, rulebook, applicableOnly } = assignment;
const examiner = new Examiner(project, rulebook, { applicableOnly });
const ruleIndex = new Map(rulebook.rules.map((rule, index) => [rule, index]));
const deliver = (delivery: Delivery): void => parentPort?.postMessage(delivery);

for (const portion of portionsOf(assignment)) {
  const elements: Delivery['elements'] = [];
  for (const index of portion) {
    const { findings, usage } = await examiner.evaluate(project.elements[index] as Element);
    elements.push([index, findings.map((each) => packed(each, ruleIndex.get(each.rule) ?? -1)), usage]);
  }
  deliver({ elements });
}
deliver({ elements: [], answers: engineAnswers(rulebook) });
