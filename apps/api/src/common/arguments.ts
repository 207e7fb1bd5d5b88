import { Args, ID } from '@nestjs/graphql';
import { printable, text } from '@normcheck/project';
import { refusal } from './errors';

const LONGEST_TEXT = 5000;

export const IdArgument = (name: string, description: string): ParameterDecorator =>
  Args(name, { type: () => ID, description });

export const TextArgument = (name: string, description: string): ParameterDecorator =>
  Args(name, { type: () => String, description });

export const OptionalText = (name: string, description: string): ParameterDecorator =>
  Args(name, { type: () => String, nullable: true, description });

/** What a person wrote, trimmed; undefined if that leaves nothing. */
export function written(argument: string, value: string | null | undefined): string | undefined {
  if (value && value.length > LONGEST_TEXT)
    throw refusal(
      'BAD_USER_INPUT',
      text(`текст длиннее ${LONGEST_TEXT} знаков`, `the text is over ${LONGEST_TEXT} characters`),
      argument,
    );
  return value && /[^\s\p{C}]/u.test(value) ? value.trim() : undefined;
}

export function required(argument: string, value: string): string {
  const words = written(argument, value);
  if (words) return words;
  throw refusal('BAD_USER_INPUT', text('текст не может быть пустым', 'the text may not be empty'), argument);
}

const LONGEST_LINE = 200;

export function oneLine(argument: string, value: string): string {
  const words = required(argument, value);
  if (words.length <= LONGEST_LINE && printable(words) === words) return words;
  const message = text(
    `нужна одна строка до ${LONGEST_LINE} знаков`,
    `expected one line of up to ${LONGEST_LINE} characters`,
  );
  throw refusal('BAD_USER_INPUT', message, argument);
}

const [SHORTEST_REASON, FEWEST_LETTERS] = [8, 4];

/** No program can judge a reason. This one refuses a dash, "ok" and a key held down. */
export function realReason(argument: string, value: string): string {
  const words = required(argument, value);
  const letters = new Set(words.toLowerCase().match(/\p{L}/gu));
  if ((words.match(/[\p{L}\p{N}]/gu)?.length ?? 0) >= SHORTEST_REASON && letters.size >= FEWEST_LETTERS) return words;
  const message = text(
    `изложите основание словами, не короче ${SHORTEST_REASON} букв: оно войдёт в заключение`,
    `give the reason in words, of ${SHORTEST_REASON} letters or more: it goes on record`,
  );
  throw refusal('BAD_USER_INPUT', message, argument);
}
