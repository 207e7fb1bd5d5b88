import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { Module, type DynamicModule } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import type { Rulebook } from '@normcheck/audit';
import type { Logger } from 'pino';
import { AccountsModule } from './accounts/accounts.module';
import { AdviceModule } from './advice/advice.module';
import { AuditsModule } from './audits/audits.module';
import { CatalogueModule } from './catalogue/catalogue.module';
import { contextOf } from './common/context';
import { errorFormatter } from './common/errors';
import { RULEBOOK } from './common/tokens';
import { Database } from './database/database';
import { ElementsModule } from './elements/elements.module';
import { Jobs } from './jobs/jobs';
import { executionPlugin } from './limits/execution-plugin';
import { ProjectsModule } from './projects/projects.module';
import { ReportsModule } from './reports/reports.module';
import { ReviewsModule } from './reviews/reviews.module';
import { RulesModule } from './rules/rules.module';

const FEATURES = [
  AccountsModule,
  AuditsModule,
  ProjectsModule,
  ElementsModule,
  AdviceModule,
  ReviewsModule,
  ReportsModule,
  RulesModule,
  CatalogueModule,
];

export interface Services {
  database: Database;
  jobs: Jobs;
  rulebook: Rulebook;
  log: Logger;
}

@Module({})
export class AppModule {
  static using({ database, jobs, rulebook, log }: Services): DynamicModule {
    const providers = [
      { provide: Database, useValue: database },
      { provide: Jobs, useValue: jobs },
      { provide: RULEBOOK, useValue: rulebook },
    ];
    const graphql = GraphQLModule.forRoot<ApolloDriverConfig>({
      driver: ApolloDriver,
      autoSchemaFile: true,
      sortSchema: true,
      // The built-in page loads its scripts from a CDN; http/pages.ts serves a local one.
      graphiql: false,
      introspection: true,
      includeStacktraceInErrorResponses: false,
      persistedQueries: false,
      stopOnTerminationSignals: false,
      context: contextOf,
      formatError: errorFormatter(log),
      plugins: [executionPlugin],
      logger: log,
    });
    return { module: AppModule, global: true, imports: [graphql, ...FEATURES], providers, exports: providers };
  }
}
