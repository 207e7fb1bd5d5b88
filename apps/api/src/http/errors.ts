import { text } from '@normcheck/project';
import type { Response } from 'express';

export const LOGIN_NEEDED = text('нужно войти', 'a login is needed');

/** An error outside GraphQL, in the shape of one inside it. */
export const errorBody = (code: string, message: string): Record<string, unknown> => ({
  errors: [{ message, extensions: { code } }],
});

export function sendError(response: Response, status: number, code: string, message: string): void {
  response.status(status).json(errorBody(code, message));
}
