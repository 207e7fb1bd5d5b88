import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard';
import { AccountResolver } from './account.resolver';
import { Accounts } from './accounts';
import { Logins } from './logins';
import { Tokens } from './tokens';

@Module({ providers: [Accounts, Tokens, Logins, AccountResolver, { provide: APP_GUARD, useClass: AccessGuard }] })
export class AccountsModule {}
