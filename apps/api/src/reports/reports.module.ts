import { Module } from '@nestjs/common';
import { AuditsModule } from '../audits/audits.module';
import { ProjectsModule } from '../projects/projects.module';
import { DownloadsController } from './downloads.controller';
import { ReportResolver } from './report.resolver';
import { ReportStore } from './report.store';

@Module({
  imports: [AuditsModule, ProjectsModule],
  controllers: [DownloadsController],
  providers: [ReportStore, ReportResolver],
})
export class ReportsModule {}
