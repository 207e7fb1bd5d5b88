import { LOCALES, packageVersion } from '@normcheck/project';
import { Command, Option } from 'commander';
import { addAuditCommand } from './commands/audit';
import { addBackupCommand } from './commands/backup';
import { addCompareCommand } from './commands/compare';
import { addConvertCommand } from './commands/convert';
import { addExplainCommand } from './commands/explain';
import { addFixCommand } from './commands/fix';
import { addInitCommand } from './commands/init';
import { addRulesCommand } from './commands/rules';
import { addServeCommand } from './commands/serve';
import { addSelectCommand, addTablesCommand } from './commands/sizing';
import { addUserCommand } from './commands/user';
import { inRussian } from './russian-commander';
import type { Terminal } from './terminal';

export function buildProgram(terminal: Terminal): Command {
  const translate = terminal.locale === 'ru' ? inRussian : String;
  const help = terminal.say('показать справку', 'show help');
  const program = new Command('normcheck')
    .description(
      terminal.say(
        'Проверка перекрытий и покрытий по профнастилу и лестниц на соответствие нормам',
        'Checks steel-deck floors, roofs and stairs against their standards',
      ),
    )
    .version(packageVersion(), '-V, --version', terminal.say('показать версию', 'show the version'))
    .addOption(
      new Option(
        '--locale <language>',
        terminal.say('язык; по умолчанию язык системы', "language; the system's by default"),
      ).choices(LOCALES),
    )
    .helpOption('-h, --help', help)
    .helpCommand('help [command]', help)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (output) => process.stdout.write(translate(output)),
      writeErr: (output) => process.stderr.write(translate(output)),
    })
    .exitOverride();
  for (const add of [
    addAuditCommand,
    addFixCommand,
    addSelectCommand,
    addTablesCommand,
    addRulesCommand,
    addExplainCommand,
    addCompareCommand,
    addInitCommand,
    addConvertCommand,
    addServeCommand,
    addUserCommand,
    addBackupCommand,
  ])
    add(program, terminal);
  return program;
}
