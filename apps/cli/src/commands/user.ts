import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { printable, quote, UsageError } from '@normcheck/project';
import { Argument, Option, type Command } from 'commander';
import { databaseOption, loadServer } from '../server';
import type { Terminal } from '../terminal';

type Server = Awaited<ReturnType<typeof loadServer>>;

interface Stores {
  accounts: InstanceType<Server['Accounts']>;
  tokens: InstanceType<Server['Tokens']>;
  database: { name: string; isNew: boolean };
}

const ROLES = ['designer', 'reviewer'] as const;
type Role = (typeof ROLES)[number];

/** Never from an argument, which other users of the machine and the shell's history would see. */
async function askPassword(terminal: Terminal): Promise<string> {
  if (!process.stdin.isTTY) return readFileSync(0, 'utf8').split(/\r?\n/)[0] ?? '';
  const { default: prompt } = await import('@inquirer/password');
  const ask = (ru: string, en: string): Promise<string> =>
    prompt({ message: terminal.say(ru, en), mask: true }).catch(() => {
      throw new UsageError('ввод прерван', 'cancelled');
    });
  const password = await ask('Пароль:', 'Password:');
  if (password === (await ask('Ещё раз:', 'Again:'))) return password;
  throw new UsageError('пароли не совпадают', 'the passwords differ');
}

async function listing({ accounts, tokens }: Stores, terminal: Terminal): Promise<string> {
  const lines: string[] = [];
  for (const { id, name, role, passwordHash } of await accounts.all()) {
    lines.push([name, role, ...(passwordHash === null ? [terminal.say('отключён', 'disabled')] : [])].join(' · '));
    for (const token of await tokens.apiTokensOf(id))
      lines.push(
        `  ${terminal.say('токен', 'token')} ${token.id} · ${printable(token.label ?? '')} · ${token.createdAt.slice(0, 10)}`,
      );
  }
  return lines.join('\n') || terminal.say('Учётных записей нет.', 'There are no accounts.');
}

export function addUserCommand(program: Command, terminal: Terminal): void {
  const user = program
    .command('user')
    .description(terminal.say('учётные записи сервера', "manage the server's accounts"));
  const add = (
    usage: string,
    ru: string,
    en: string,
    run: (stores: Stores, args: string[], command: Command) => Promise<string>,
  ): Command =>
    user
      .command(usage)
      .description(terminal.say(ru, en))
      .addOption(databaseOption(terminal))
      .action(async function (this: Command) {
        const { openDatabase, databaseName, isPostgres, Accounts, Tokens } = await loadServer();
        const address = this.opts<{ database: string }>().database;
        const opened = await openDatabase(address);
        const database = { name: isPostgres(address) ? databaseName(address) : resolve(address), isNew: opened.isNew };
        try {
          const stores = { accounts: new Accounts(opened), tokens: new Tokens(opened), database };
          terminal.print(`${await run(stores, this.args, this)}\n`);
        } finally {
          await opened.close();
        }
      });

  add(
    'add <name>',
    'создать пользователя; пароль — с клавиатуры или со стандартного ввода',
    'make an account; the password is asked for, or read from standard input',
    async ({ accounts, database }, [name = ''], command) => {
      await accounts.add(name, command.opts<{ role: Role }>().role, await askPassword(terminal));
      const where = database.isNew
        ? terminal.say(
            `Создана новая база: ${database.name}. Если сервер работает с другой, укажите её в --database.`,
            `Made a new database: ${database.name}. If the server uses another, name it in --database.`,
          )
        : terminal.say(
            `Использована существующая база: ${database.name}.`,
            `Used the existing database: ${database.name}.`,
          );
      return `${terminal.say(`Пользователь ${name} создан. Сервер требует входа.`, `Added ${name}. The server needs a login.`)}\n${where}`;
    },
  ).addOption(
    new Option('--role <role>', terminal.say('проектировщик или эксперт', 'what the user may do'))
      .choices(ROLES)
      .makeOptionMandatory(),
  );

  add(
    'role <name>',
    'изменить роль пользователя',
    "change an account's role",
    async ({ accounts }, [name = '', role]) => {
      await accounts.setRole(name, role as Role);
      return terminal.say(`Роль пользователя ${name}: ${role}.`, `${name} is now a ${role}.`);
    },
  ).addArgument(new Argument('<role>').choices(ROLES));

  add('list', 'показать пользователей и их токены', 'list the accounts and their tokens', (stores) =>
    listing(stores, terminal),
  );

  add(
    'password <name>',
    'задать новый пароль и отозвать сеансы и токены',
    'set a new password, and revoke all sessions and tokens',
    async ({ accounts }, [name = '']) => {
      await accounts.setPassword(name, await askPassword(terminal));
      return terminal.say('Пароль изменён.', 'The password is changed.');
    },
  );

  add(
    'disable <name>',
    'закрыть доступ до нового пароля',
    'lock an account until it gets a new password',
    async ({ accounts }, [name = '']) => {
      await accounts.setPassword(name, null);
      return terminal.say('Доступ закрыт.', 'The account is disabled.');
    },
  );

  add(
    'token <name> <label>',
    'создать и показать токен API',
    'make an API token and print it',
    async ({ accounts, tokens }, [name = '', label = '']) =>
      (await tokens.create((await accounts.find(name)).id, label)).secret,
  );

  add(
    'revoke <name> <token-id>',
    'отозвать токен API',
    'revoke an API token',
    async ({ accounts, tokens }, [name = '', id = '']) => {
      if (await tokens.revoke((await accounts.find(name)).id, id))
        return terminal.say('Токен отозван.', 'The token is revoked.');
      throw new UsageError(`у пользователя нет токена ${quote(id)}`, `the user has no token ${quote(id)}`);
    },
  );
}
