import { Args, ID } from '@nestjs/graphql';
import { text } from '@normcheck/project';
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
