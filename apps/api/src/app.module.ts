import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { Module, type DynamicModule } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import type { Rulebook } from '@normcheck/audit';
import { AuditsModule } from './audits/audits.module';
import { CatalogueModule } from './catalogue/catalogue.module';
import { Batches } from './common/batches';
import { formatError } from './common/errors';
import { RULEBOOK } from './common/tokens';
import { Database } from './database/database';
import { ProjectsModule } from './projects/projects.module';
import { ReportsModule } from './reports/reports.module';
import { RulesModule } from './rules/rules.module';

@Module({
  imports: [
    GraphQLModule.forRoot<ApolloDriverConfig>({
      driver: ApolloDriver,
      autoSchemaFile: true,
      sortSchema: true,
      // The built-in page loads its scripts from a CDN; http/graphiql.ts serves a local one.
      graphiql: false,
      introspection: true,
      includeStacktraceInErrorResponses: false,
      context: () => ({ batches: new Batches() }),
      formatError,
    }),
    AuditsModule,
    ProjectsModule,
    ReportsModule,
    RulesModule,
    CatalogueModule,
  ],
})
export class AppModule {
  static using(database: Database, rulebook: Rulebook): DynamicModule {
    const providers = [
      { provide: Database, useValue: database },
      { provide: RULEBOOK, useValue: rulebook },
    ];
    return { module: AppModule, global: true, providers, exports: providers };
  }
}
