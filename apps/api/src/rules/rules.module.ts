import { Module } from '@nestjs/common';
import { RuleResolver } from './rule.resolver';

@Module({ providers: [RuleResolver] })
export class RulesModule {}
