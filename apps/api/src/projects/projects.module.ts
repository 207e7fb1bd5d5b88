import { Module } from '@nestjs/common';
import { AuditsModule } from '../audits/audits.module';
import { ProjectResolver } from './project.resolver';
import { ProjectStore } from './project.store';
import { AuditRevisionResolver, RevisionResolver } from './revision.resolver';
import { Submissions } from './submissions';

@Module({
  imports: [AuditsModule],
  providers: [ProjectStore, Submissions, ProjectResolver, RevisionResolver, AuditRevisionResolver],
})
export class ProjectsModule {}
