import { Injectable } from '@nestjs/common';
import { printable, quote, UsageError } from '@normcheck/project';
import type { EntityManager } from 'typeorm';
import { ACCOUNTS, Database } from '../database/database';
import { insertOne } from '../database/inserts';
import { AccountRow, TokenRow } from '../database/rows';
import { hashPassword } from './secrets';
import type { Role } from './viewer';

const [SHORTEST_PASSWORD, LONGEST_PASSWORD, LONGEST_NAME] = [10, 1000, 100];

export const loginOf = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

function hashed(password: string): Promise<string> {
  if (password.length >= SHORTEST_PASSWORD && password.length <= LONGEST_PASSWORD) return hashPassword(password);
  throw new UsageError(
    `в пароле должно быть от ${SHORTEST_PASSWORD} до ${LONGEST_PASSWORD} знаков`,
    `a password takes ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD} characters`,
  );
}

export async function accountNamed(manager: EntityManager, name: string): Promise<AccountRow> {
  const account = await manager.findOneBy(AccountRow, { login: loginOf(name) });
  if (account) return account;
  throw new UsageError(`нет пользователя ${quote(name)}`, `there is no user ${quote(name)}`);
}

/** An account is never deleted: its projects and the log name it, and a server with none needs no login. */
@Injectable()
export class Accounts {
  constructor(private readonly database: Database) {}

  exist(): Promise<boolean> {
    return this.database.read((manager) => manager.exists(AccountRow));
  }

  all(): Promise<AccountRow[]> {
    return this.database.read((manager) => manager.find(AccountRow, { order: { id: 'ASC' } }));
  }

  find(name: string): Promise<AccountRow> {
    return this.database.read((manager) => accountNamed(manager, name));
  }

  async add(name: string, role: Role, password: string): Promise<void> {
    const login = loginOf(name);
    if (login === '' || name.length > LONGEST_NAME || printable(name) !== name)
      throw new UsageError(
        `имя — одна строка до ${LONGEST_NAME} знаков`,
        `a name is one line of up to ${LONGEST_NAME} characters`,
      );
    const passwordHash = await hashed(password);
    await this.database.write(ACCOUNTS, async (manager) => {
      if (await manager.existsBy(AccountRow, { login }))
        throw new UsageError(`пользователь ${quote(name)} уже есть`, `the user ${quote(name)} already exists`);
      await insertOne(manager, AccountRow, {
        name: name.trim(),
        login,
        role,
        passwordHash,
        createdAt: new Date().toISOString(),
      });
    });
  }

  /** It holds from the account's next request on. What it decided before stands. */
  setRole(name: string, role: Role): Promise<void> {
    return this.database.write(ACCOUNTS, async (manager) => {
      await manager.update(AccountRow, (await accountNamed(manager, name)).id, { role });
    });
  }

  /** Ends the account's sessions and tokens. With no password, the account is disabled. */
  async setPassword(name: string, password: string | null): Promise<void> {
    const passwordHash = password === null ? null : await hashed(password);
    await this.database.write(ACCOUNTS, async (manager) => {
      const { id } = await accountNamed(manager, name);
      await manager.update(AccountRow, id, { passwordHash });
      await manager.delete(TokenRow, { accountId: id });
    });
  }
}
