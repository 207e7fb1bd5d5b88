import { Injectable } from '@nestjs/common';
import { text } from '@normcheck/project';
import { LessThan } from 'typeorm';
import { refusal } from '../common/errors';
import { ACCOUNTS, Database } from '../database/database';
import { insertOne } from '../database/inserts';
import { AccountRow, LoginAttemptRow } from '../database/rows';
import { loginOf } from './accounts';
import { digestOf, isPassword } from './secrets';
import { issueToken } from './tokens';
import type { Viewer } from './viewer';

const MINUTES = 15;
const MOST_ATTEMPTS = { login: 5, address: 50 };

const WRONG = text('неверное имя или пароль', 'the name or the password is wrong');
const TOO_MANY = text(
  `слишком много попыток входа; повторите через ${MINUTES} минут`,
  `too many attempts to log in; try again in ${MINUTES} minutes`,
);

@Injectable()
export class Logins {
  constructor(private readonly database: Database) {}

  async logIn(name: string, password: string, address: string): Promise<{ token: string; viewer: Viewer }> {
    // People type passwords into the name field, so attempts keep only a digest of it.
    const login = digestOf(loginOf(name));
    await this.count(login, address);
    const account = await this.database.read((manager) => manager.findOneBy(AccountRow, { login: loginOf(name) }));
    if (!(await isPassword(password, account?.passwordHash)) || !account) throw refusal('UNAUTHENTICATED', WRONG);
    return this.database.write(ACCOUNTS, async (manager) => {
      const { passwordHash } = await manager.findOneByOrFail(AccountRow, { id: account.id });
      if (passwordHash !== account.passwordHash) throw refusal('UNAUTHENTICATED', WRONG);
      await manager.delete(LoginAttemptRow, { login });
      const { secret } = await issueToken(manager, account.id, null);
      return { token: secret, viewer: { name: account.name, role: account.role, accountId: account.id } };
    });
  }

  /** An attempt counts before it is checked, so that many at once get no more tries. */
  private count(login: string, address: string): Promise<void> {
    return this.database.write(ACCOUNTS, async (manager) => {
      await manager.delete(LoginAttemptRow, {
        createdAt: LessThan(new Date(Date.now() - MINUTES * 60_000).toISOString()),
      });
      if (
        (await manager.countBy(LoginAttemptRow, { login })) >= MOST_ATTEMPTS.login ||
        (await manager.countBy(LoginAttemptRow, { address })) >= MOST_ATTEMPTS.address
      )
        throw refusal('TOO_MANY_ATTEMPTS', TOO_MANY);
      await insertOne(manager, LoginAttemptRow, { login, address, createdAt: new Date().toISOString() });
    });
  }
}
