import { Module } from '@nestjs/common';
import { AuditsModule } from '../audits/audits.module';
import { ProjectsModule } from '../projects/projects.module';
import { SizingResolver } from './sizing.resolver';
import { AdviceResolver, SuggestionResolver } from './suggestion.resolver';

@Module({ imports: [AuditsModule, ProjectsModule], providers: [AdviceResolver, SuggestionResolver, SizingResolver] })
export class AdviceModule {}
