import { inspect } from 'node:util';
import { describeProblem, InvalidProjectError, UsageError } from '@normcheck/project';
import { describeRuleProblem, InvalidRulesError } from '@normcheck/rules';
import { CommanderError } from 'commander';
import { BAD_INPUT_EXIT, CRASH_EXIT } from './exit';
import type { Terminal } from './terminal';

function complain(heading: string, lines: readonly string[] = []): number {
  process.stderr.write(`${[heading, ...lines].join('\n  ')}\n`);
  return BAD_INPUT_EXIT;
}

/** Tells the user what went wrong, and gives the exit code. */
export function reportFailure(error: unknown, terminal: Terminal): number {
  const { locale } = terminal;
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT_EXIT;
  if (error instanceof UsageError) return complain(`${terminal.say('ошибка', 'error')}: ${error.text[locale]}`);
  if (error instanceof InvalidProjectError) {
    const heading = terminal.say(
      'Проект не проверен. Ошибки во входных данных:',
      'The project was not audited. Input errors:',
    );
    return complain(
      heading,
      error.problems.map((problem) => describeProblem(problem, locale)),
    );
  }
  if (error instanceof InvalidRulesError) {
    const heading = terminal.say('Ошибки в файлах правил:', 'Errors in the rule files:');
    return complain(
      heading,
      error.problems.map((problem) => describeRuleProblem(problem, locale)),
    );
  }
  complain(terminal.say('Внутренняя ошибка программы:', 'Internal error:'), [inspect(error)]);
  return CRASH_EXIT;
}
