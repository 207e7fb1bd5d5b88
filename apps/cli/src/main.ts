#!/usr/bin/env node
import { chooseLocale } from './locale';
import { buildProgram } from './program';
import { reportFailure } from './report-failure';
import { Terminal } from './terminal';

const terminal = new Terminal(chooseLocale(process.argv.slice(2), process.env));

// A reader such as `head` may close the pipe early; the exit code still gives the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = reportFailure(error, terminal);
});

try {
  await buildProgram(terminal).parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error, terminal);
}
