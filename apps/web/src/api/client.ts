import type { TypedDocumentString } from './generated';

export type Text = Record<'ru' | 'en', string>;

export interface InputProblem {
  path: string;
  element?: string;
  line?: number;
  sheet?: string;
  cell?: string;
  message: Text;
  unmapped?: { header: string; kind: string };
}

interface Failure {
  message: string;
  extensions?: { code?: string; text?: Text; problems?: InputProblem[]; conflicts?: string[] };
}

export class ApiError extends Error {
  readonly details: NonNullable<Failure['extensions']>;

  constructor({ message, extensions = {} }: Failure) {
    super(message);
    this.details = extensions;
  }
}

const NO_ANSWER = { ru: 'сервер не отвечает', en: 'the server does not answer' };

export async function send<Result, Variables>(
  operation: TypedDocumentString<Result, Variables>,
  variables: Variables,
): Promise<Result> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: String(operation), variables }),
  };
  const { data, errors: [failure] = [] } = await fetch('/graphql', request)
    .then((response) => response.json() as Promise<{ data: Result; errors?: Failure[] }>)
    .catch(() => {
      throw new ApiError({ message: NO_ANSWER.en, extensions: { text: NO_ANSWER } });
    });
  if (failure) throw new ApiError(failure);
  return data;
}

/** A colleague has changed the same things meanwhile. */
export const isEditConflict = (error: Error | null): boolean =>
  error instanceof ApiError && Boolean(error.details.conflicts);
