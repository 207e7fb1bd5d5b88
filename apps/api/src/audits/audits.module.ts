import { Module } from '@nestjs/common';
import { AuditResolver } from './audit.resolver';
import { AuditStore } from './audit.store';
import { ComparisonResolver } from './comparison.resolver';
import { FindingResolver, StepResolver } from './finding.resolver';
import { StoredFindings } from './served-findings';

@Module({
  providers: [AuditStore, StoredFindings, StepResolver, AuditResolver, ComparisonResolver, FindingResolver],
  exports: [AuditStore, StoredFindings],
})
export class AuditsModule {}
