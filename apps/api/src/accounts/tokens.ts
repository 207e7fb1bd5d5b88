import { Injectable } from '@nestjs/common';
import { UsageError } from '@normcheck/project';
import { IsNull, LessThan, type EntityManager } from 'typeorm';
import { ACCOUNTS, Database } from '../database/database';
import { insertOne } from '../database/inserts';
import { AccountRow, TokenRow } from '../database/rows';
import { digestOf, newToken } from './secrets';
import type { Viewer } from './viewer';

export const SESSION_MS = 14 * 24 * 3600 * 1000;
const MOST_API_TOKENS = 100;

export type IssuedToken = TokenRow & { secret: string };

/** With no label, a session. Only the digest of the secret is stored. */
export async function issueToken(
  manager: EntityManager,
  accountId: number,
  label: string | null,
): Promise<IssuedToken> {
  const [secret, now] = [newToken(), new Date()];
  const expiresAt = label === null ? new Date(now.getTime() + SESSION_MS).toISOString() : null;
  await manager.delete(TokenRow, { expiresAt: LessThan(now.toISOString()) });
  const row = await insertOne(manager, TokenRow, {
    accountId,
    hash: digestOf(secret),
    label,
    createdAt: now.toISOString(),
    expiresAt,
  });
  return { ...row, secret };
}

@Injectable()
export class Tokens {
  constructor(private readonly database: Database) {}

  viewerOf(secret: string): Promise<Viewer | undefined> {
    return this.database.read(async (manager) => {
      const token = await manager.findOneBy(TokenRow, { hash: digestOf(secret) });
      if (!token || (token.expiresAt !== null && token.expiresAt < new Date().toISOString())) return undefined;
      const { id, name, role, passwordHash } = await manager.findOneByOrFail(AccountRow, { id: token.accountId });
      return passwordHash === null ? undefined : { name, role, accountId: id, tokenId: token.id };
    });
  }

  apiTokensOf(accountId: number): Promise<TokenRow[]> {
    return this.database.read((manager) =>
      manager.find(TokenRow, { where: { accountId, expiresAt: IsNull() }, order: { id: 'ASC' } }),
    );
  }

  create(accountId: number, label: string): Promise<IssuedToken> {
    return this.database.write(ACCOUNTS, async (manager) => {
      if ((await manager.countBy(TokenRow, { accountId, expiresAt: IsNull() })) >= MOST_API_TOKENS)
        throw new UsageError(
          `токенов уже ${MOST_API_TOKENS}; отзовите ненужные`,
          `there are ${MOST_API_TOKENS} tokens already; revoke some`,
        );
      return issueToken(manager, accountId, label);
    });
  }

  /** False if the account has no such token. */
  async revoke(accountId: number, id: string): Promise<boolean> {
    if (!/^\d{1,9}$/.test(id)) return false;
    const { affected } = await this.database.write(ACCOUNTS, (manager) =>
      manager.delete(TokenRow, { accountId, id: Number(id) }),
    );
    return affected === 1;
  }
}
