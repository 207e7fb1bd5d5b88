import type { NextFunction, Request, Response } from 'express';

export const BODY_LIMIT = '20mb';

/** An error outside GraphQL, in the shape of one inside it. */
export function sendError(response: Response, status: number, code: string, message: string): void {
  response.status(status).json({ errors: [{ message, extensions: { code } }] });
}

export function reportBadBody(
  error: Error & { status?: number },
  _request: Request,
  response: Response,
  next: NextFunction,
): void {
  if (error.status === 413) sendError(response, 413, 'PAYLOAD_TOO_LARGE', `The request is over ${BODY_LIMIT}.`);
  else if (error.status && error.status < 500)
    sendError(response, error.status, 'BAD_REQUEST', `The request is not valid JSON: ${error.message}`);
  else next(error);
}
