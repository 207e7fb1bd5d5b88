import { Module } from '@nestjs/common';
import { AuditsModule } from '../audits/audits.module';
import { Documents } from './documents';
import { Management } from './management';
import { ManagementResolver } from './management.resolver';
import { ProjectResolver } from './project.resolver';
import { ProjectStore } from './project.store';
import { AuditRevisionResolver, RevisionResolver } from './revision.resolver';
import { SubmissionResolver } from './submission.resolver';
import { Submissions } from './submissions';

@Module({
  imports: [AuditsModule],
  providers: [
    ProjectStore,
    Documents,
    Submissions,
    SubmissionResolver,
    Management,
    ManagementResolver,
    ProjectResolver,
    RevisionResolver,
    AuditRevisionResolver,
  ],
  exports: [Documents, ProjectStore],
})
export class ProjectsModule {}
