import { text } from '@normcheck/project';
import type { Response } from 'express';
import { refusal } from '../common/errors';

/** Aborts if the client goes before it has its answer. */
export function departureOf(response: Response | undefined): AbortSignal {
  const gone = new AbortController();
  const abort = (): void => {
    if (!response?.writableFinished) gone.abort(refusal('CANCELLED', text('клиент отключился', 'the client has gone')));
  };
  if (response?.closed) abort();
  else response?.once('close', abort);
  return gone.signal;
}
