import { Module } from '@nestjs/common';
import { DownloadsController } from './downloads.controller';
import { ReportResolver } from './report.resolver';
import { ReportStore } from './report.store';

@Module({ controllers: [DownloadsController], providers: [ReportStore, ReportResolver] })
export class ReportsModule {}
