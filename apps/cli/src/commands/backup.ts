import type { Command } from 'commander';
import { databaseOption, loadServer } from '../server';
import type { Terminal } from '../terminal';

export function addBackupCommand(program: Command, terminal: Terminal): void {
  program
    .command('backup')
    .description(terminal.say('скопировать базу, не останавливая сервер', 'copy the database while the server runs'))
    .argument(
      '<file>',
      terminal.say(
        'новый файл: база SQLite или архив pg_dump',
        'a new file: an SQLite database, or an archive of pg_dump',
      ),
    )
    .addOption(databaseOption(terminal))
    .action(async (file: string, { database }: { database: string }) => {
      await (await loadServer()).backUp(database, file);
      terminal.print(terminal.say(`Создан ${file}.\n`, `Wrote ${file}.\n`));
    });
}
