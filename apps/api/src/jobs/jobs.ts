import { availableParallelism } from 'node:os';
import type { Rulebook } from '@normcheck/audit';
import { InvalidProjectError, packagePath, UsageError } from '@normcheck/project';
import { Piscina } from 'piscina';
import type { Job, JobOutcome, Tasks } from './worker';

/** Short work has threads of its own, so that the form does not wait for a tower. */
export type Lane = 'quick' | 'long';

const LARGEST_QUICK_INPUT = 32_000;
const IDLE_MS = 60_000;

export const laneFor = ({ content }: { content: string | Uint8Array }): Lane =>
  content.length > LARGEST_QUICK_INPUT ? 'long' : 'quick';

/** Runs all calculation, reading and writing of files off the thread that serves requests. */
export class Jobs {
  private readonly pools: Record<Lane, Piscina<Job, JobOutcome>>;

  constructor(rulebook: Rulebook) {
    const pool = (minThreads: number): Piscina<Job, JobOutcome> =>
      new Piscina({
        filename: packagePath('dist', 'worker.js'),
        workerData: rulebook,
        minThreads,
        maxThreads: Math.max(1, Math.min(4, Math.floor(availableParallelism() / 2))),
        idleTimeout: IDLE_MS,
        execArgv: [],
        resourceLimits: { maxYoungGenerationSizeMb: 96 },
      });
    this.pools = { quick: pool(1), long: pool(0) };
  }

  async run<Task extends keyof Tasks>(
    lane: Lane,
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    progress?: Int32Array,
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const outcome = await this.pools[lane].run({ task, input, progress });
    if ('problems' in outcome) throw new InvalidProjectError(outcome.problems);
    if ('misuse' in outcome) throw new UsageError(outcome.misuse.ru, outcome.misuse.en);
    return outcome.value as Awaited<ReturnType<Tasks[Task]>>;
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.pools).map((pool) => pool.destroy()));
  }
}
