import { EventEmitter, once } from 'node:events';
import type { RequestHandler } from 'express';
import type { Database } from '../database/database';
import { sendError } from './errors';

const LONGEST_DRAIN_MS = 300_000;
const LONGEST_PROBE_MS = 3000;

/** Knows which requests are under way, so that the server can finish them before it stops. */
export class Lifecycle {
  private underWay = 0;
  private isDraining = false;
  private readonly events = new EventEmitter();

  constructor(private readonly database: Database) {}

  /** Answers /health to anyone, and turns new work away once the server is stopping. */
  readonly handler: RequestHandler = async (request, response, next) => {
    if (this.isDraining) response.set('connection', 'close');
    if (request.path === '/health' && ['GET', 'HEAD'].includes(request.method)) {
      const status = this.isDraining ? 'stopping' : await this.probe();
      response
        .status(status === 'ok' ? 200 : 503)
        .set('cache-control', 'no-store')
        .json({ status });
    } else if (this.isDraining) {
      sendError(response, 503, 'STOPPING', 'The server is stopping.');
    } else {
      this.underWay++;
      response.once('close', () => --this.underWay === 0 && this.events.emit('idle'));
      next();
    }
  };

  /** Gives the number of requests that it gave up waiting for. */
  async drain(): Promise<number> {
    this.isDraining = true;
    if (this.underWay > 0)
      await once(this.events, 'idle', { signal: AbortSignal.timeout(LONGEST_DRAIN_MS) }).catch(() => undefined);
    return this.underWay;
  }

  private probe(): Promise<'ok' | 'no-database'> {
    const answered = this.database
      .read((manager) => manager.query('SELECT id FROM project LIMIT 1'))
      .then(() => 'ok' as const);
    const late = once(AbortSignal.timeout(LONGEST_PROBE_MS), 'abort').then(() => 'no-database' as const);
    return Promise.race([answered, late]).catch(() => 'no-database');
  }
}
