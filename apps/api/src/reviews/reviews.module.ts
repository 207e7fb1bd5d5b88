import { Module } from '@nestjs/common';
import { AuditsModule } from '../audits/audits.module';
import { ProjectsModule } from '../projects/projects.module';
import { ActionResolver } from './action.resolver';
import { AuditChangesResolver, ChangesResolver } from './changes.resolver';
import { ChangeStore } from './changes.store';
import { ReviewActions } from './decisions';
import {
  AuditReviewResolver,
  EventResolver,
  ObjectionResolver,
  ReviewItemResolver,
  ReviewResolver,
  RuleProgressResolver,
} from './review.resolver';
import { ReviewStore } from './review.store';

@Module({
  imports: [AuditsModule, ProjectsModule],
  providers: [
    ReviewStore,
    ChangeStore,
    ReviewActions,
    ActionResolver,
    AuditReviewResolver,
    ReviewResolver,
    ReviewItemResolver,
    RuleProgressResolver,
    EventResolver,
    ObjectionResolver,
    AuditChangesResolver,
    ChangesResolver,
  ],
})
export class ReviewsModule {}
