import { Module } from '@nestjs/common';
import { AuditResolver } from './audit.resolver';
import { AuditStore } from './audit.store';
import { Auditor } from './auditor';
import { ComparisonResolver } from './comparison.resolver';
import { FindingResolver } from './finding.resolver';

@Module({
  providers: [Auditor, AuditStore, AuditResolver, ComparisonResolver, FindingResolver],
  exports: [Auditor, AuditStore],
})
export class AuditsModule {}
