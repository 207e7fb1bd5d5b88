import type { Rulebook } from '@normcheck/audit';
import { InvalidProjectError, UsageError, type InputProblem, type Text } from '@normcheck/project';
import { workerData } from 'piscina';
import { advice, select, tables } from './tasks/advice';
import { check, compare, problems } from './tasks/audits';
import type { TaskContext } from './tasks/context';
import * as elements from './tasks/elements';
import * as reports from './tasks/reports';
import * as revisions from './tasks/revisions';

const TASKS = { advice, select, tables, check, compare, problems, ...elements, ...reports, ...revisions };
export type Tasks = typeof TASKS;

export interface Job {
  task: keyof Tasks;
  input: unknown;
  /** Shared with the server's thread: how much is done, and of how much. */
  progress?: Int32Array;
}

/** An error loses its class between threads. */
export type JobOutcome = { value: unknown } | { problems: readonly InputProblem[] } | { misuse: Text };

export default async function run({ task, input, progress }: Job): Promise<JobOutcome> {
  const context: TaskContext = { rulebook: workerData as Rulebook, onProgress: (...counts) => progress?.set(counts) };
  try {
    return { value: await (TASKS[task] as (input: unknown, context: TaskContext) => unknown)(input, context) };
  } catch (error) {
    if (error instanceof InvalidProjectError) return { problems: error.problems };
    if (error instanceof UsageError) return { misuse: error.text };
    throw error;
  }
}
