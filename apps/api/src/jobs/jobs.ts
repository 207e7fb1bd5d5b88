import { availableParallelism } from 'node:os';
import type { Rulebook } from '@normcheck/audit';
import { InvalidProjectError, packagePath, text, UsageError } from '@normcheck/project';
import { Semaphore } from 'async-mutex';
import { Piscina } from 'piscina';
import { refusal } from '../common/errors';
import type { Job, JobOutcome, Tasks } from './worker';

/** Each lane has threads of its own, so that neither the form nor a small report waits for a tower. */
const LANES = ['quick', 'document', 'long'] as const;
export type Lane = (typeof LANES)[number];

const byLane = <T>(make: (lane: Lane) => T): Record<Lane, T> =>
  Object.fromEntries(LANES.map((lane) => [lane, make(lane)])) as Record<Lane, T>;

const LARGEST_QUICK_INPUT = 32_000;
const IDLE_MS = 60_000;
const THREADS = Math.max(1, Math.min(4, Math.floor(availableParallelism() / 2)));
const LONGEST_MINUTES: Record<Lane, number> = { quick: 2, document: 30, long: 30 };
const MOST_QUICK_WAITING = 200;

export interface JobLimits {
  /** How many long jobs may wait for a thread. */
  maxWaiting: number;
  /** Of one thread's heap, in MB. */
  jobMemory: number;
}

export interface Watching {
  progress?: Int32Array;
  /** Ends the job, or its wait. */
  signal?: AbortSignal;
}

export const laneFor = ({ content }: { content: string | Uint8Array }): Lane =>
  content.length > LARGEST_QUICK_INPUT ? 'long' : 'quick';

function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason as Error);
    signal?.addEventListener('abort', abort, { once: true });
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Runs all calculation, reading and writing of files off the thread that serves requests. */
export class Jobs {
  private readonly pools: Record<Lane, Piscina<Job, JobOutcome>>;
  private readonly turns: Record<Lane, Semaphore> = byLane(() => new Semaphore(THREADS));
  private readonly taken: Record<Lane, number> = byLane(() => 0);

  constructor(
    rulebook: Rulebook,
    private readonly limits: JobLimits,
  ) {
    const pool = (minThreads: number): Piscina<Job, JobOutcome> =>
      new Piscina<Job, JobOutcome>({
        filename: packagePath('dist', 'worker.js'),
        workerData: rulebook,
        minThreads,
        maxThreads: THREADS,
        idleTimeout: IDLE_MS,
        execArgv: [],
        resourceLimits: { maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: limits.jobMemory },
        // A thread that fails between jobs is replaced, and must not end the server.
      }).on('error', () => undefined);
    this.pools = byLane((lane) => pool(lane === 'quick' ? 1 : 0));
  }

  async run<Task extends keyof Tasks>(
    lane: Lane,
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    { progress, signal }: Watching = {},
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const most = lane === 'long' ? this.limits.maxWaiting : MOST_QUICK_WAITING;
    if (this.taken[lane] >= THREADS + most)
      throw refusal(
        'BUSY',
        text(
          `сервер занят, очередь заполнена (${most}); повторите позже`,
          `the server is busy, with ${most} jobs waiting; try again later`,
        ),
      );
    this.taken[lane]++;
    const done = this.turns[lane].runExclusive(() => this.inThread(lane, { task, input, progress }, signal));
    const outcome = await unlessAborted(done, signal).finally(() => this.taken[lane]--);
    if ('problems' in outcome) throw new InvalidProjectError(outcome.problems);
    if ('misuse' in outcome) throw new UsageError(outcome.misuse.ru, outcome.misuse.en);
    return outcome.value as Awaited<ReturnType<Tasks[Task]>>;
  }

  async close(): Promise<void> {
    for (const turns of Object.values(this.turns)) turns.cancel();
    await Promise.all(Object.values(this.pools).map((pool) => pool.destroy()));
  }

  /** The job has its turn by now, so its time does not count the wait. */
  private async inThread(lane: Lane, job: Job, signal?: AbortSignal): Promise<JobOutcome> {
    signal?.throwIfAborted();
    const [minutes, megabytes] = [LONGEST_MINUTES[lane], this.limits.jobMemory];
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), minutes * 60_000);
    try {
      return await this.pools[lane].run(job, { signal: signal ? AbortSignal.any([stop.signal, signal]) : stop.signal });
    } catch (error) {
      if (stop.signal.aborted)
        throw refusal(
          'TOO_LARGE',
          text(
            `задача не уложилась в ${minutes} мин; разделите проект`,
            `the job took over ${minutes} minutes; split the project`,
          ),
        );
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw refusal(
        'TOO_LARGE',
        text(
          `задаче не хватило ${megabytes} МБ памяти; разделите проект`,
          `the job needs over ${megabytes} MB of memory; split the project`,
        ),
      );
    } finally {
      clearTimeout(timer);
    }
  }
}
