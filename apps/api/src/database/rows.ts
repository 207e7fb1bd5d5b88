import type { Decision, Notice, ReviewState, Signature, Summary, Verdict } from '@normcheck/audit';
import type { Level, Status } from '@normcheck/rules';
import type { ColumnMapping } from '@normcheck/schedules';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Role } from '../accounts/viewer';
import type { Action } from '../reviews/action-names';

// Times are ISO 8601 text: SQLite and PostgreSQL share no timestamp type.

@Entity('project')
export class ProjectRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') name!: string;
  /** Null for a project submitted with no login, which only reviewers see. */
  @Column('integer', { name: 'owner_id', nullable: true }) ownerId!: number | null;
  @Column('text', { name: 'created_at' }) createdAt!: string;
  /** Its name no longer follows that of its revisions. */
  @Column('boolean', { name: 'is_renamed' }) isRenamed!: boolean;
  @Column('boolean', { name: 'is_archived' }) isArchived!: boolean;
  /** What the users have said of headers in its schedules. */
  @Column('simple-json', { name: 'column_mapping' }) columnMapping!: ColumnMapping;
}

/** An account that a project is shared with. */
@Entity('member')
export class MemberRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'project_id' }) projectId!: number;
  @Column('integer', { name: 'account_id' }) accountId!: number;
}

@Entity('revision')
export class RevisionRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'project_id' }) projectId!: number;
  @Column('integer') number!: number;
  /** The project as submitted, as JSON. It is large, so lists leave it out. */
  @Column('text', { select: false }) document!: string;
  @Column('text', { name: 'document_hash' }) documentHash!: string;
  @Column('text', { name: 'created_at' }) createdAt!: string;
  @Column('integer', { name: 'author_id', nullable: true }) authorId!: number | null;
  /** A whole project was sent, and not an edit of some elements. */
  @Column('boolean', { name: 'is_upload' }) isUpload!: boolean;
  /** What was sent, if a merge made `document` differ from it. */
  @Column('text', { name: 'sent_document', select: false, nullable: true }) sentDocument!: string | null;
  @Column('simple-json', { name: 'kept_edits' }) keptEdits!: readonly string[];
  /** Digests, by which a retry is known. */
  @Column('text', { nullable: true }) ticket!: string | null;
  @Column('text', { nullable: true }) request!: string | null;
}

/** How many findings of an audit are alike in these ways. */
export interface Tally extends Pick<FindingRow, 'state' | 'level' | 'isQuestion' | 'isStale'> {
  count: number;
}

/** The columns from `isCurrent` on belong to the audit's review, and are the only ones that change. */
@Entity('audit')
export class AuditRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'project_id' }) projectId!: number;
  @Column('integer', { name: 'revision_id' }) revisionId!: number;
  @Column('integer', { name: 'previous_id', nullable: true }) previousId!: number | null;
  @Column('text') verdict!: Verdict;
  @Column('text', { name: 'rules_version' }) rulesVersion!: string;
  @Column('simple-json') summary!: Summary;
  @Column('simple-json') notices!: readonly Notice[];
  @Column('text', { name: 'created_at' }) createdAt!: string;
  @Column('boolean', { name: 'is_current' }) isCurrent!: boolean;
  @Column('simple-json') tallies!: readonly Tally[];
  @Column('simple-json', { name: 'sign_off', nullable: true }) signOff!: Signature | null;
  @Column('simple-json', { nullable: true }) returned!: Signature | null;
  @Column('simple-json') objections!: readonly Objection[];
}

/** A reviewer's open "fail" that no mandatory question of an audit holds, with the question as it was then put. */
export interface Objection extends Pick<FindingRow, 'element' | 'rule' | 'auditId' | 'resultId' | 'place'> {
  answer: Decision;
}

/** What was decided on one rule for one element, and on which inputs. It outlasts the audit and the element. */
@Entity('decision')
export class DecisionRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'project_id' }) projectId!: number;
  @Column('text') element!: string;
  @Column('simple-json', { name: 'former_ids' }) formerIds!: readonly string[];
  @Column('text') rule!: string;
  @Column('text', { nullable: true }) basis!: string | null;
  @Column('simple-json', { nullable: true }) answer!: Decision | null;
  @Column('simple-json', { nullable: true }) waiver!: Decision | null;
  /** It is a reviewer's "fail" that no reviewer has closed. */
  @Column('boolean', { name: 'is_open' }) isOpen!: boolean;
  /** Of a closed "fail": the basis that its question had when a reviewer closed it. */
  @Column('text', { name: 'closed_on', nullable: true }) closedOn!: string | null;
  /** These three lead to the finding that was decided. */
  @Column('integer', { name: 'audit_id' }) auditId!: number;
  @Column('integer', { name: 'result_id' }) resultId!: number;
  @Column('integer') place!: number;
}

/** The findings of one element, stored once for all the elements and revisions that have the same. */
@Entity('result')
export class ResultRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') hash!: string;
  @Column('text') findings!: string;
  @Column('text') workings!: string;
}

/** What filters need of a finding, which is line `place` of its result. The columns from `state` on are the review's. */
@Entity('finding')
export class FindingRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'audit_id' }) auditId!: number;
  @Column('integer') ordinal!: number;
  @Column('integer', { name: 'clause_ordinal' }) clauseOrdinal!: number;
  @Column('text') element!: string;
  @Column('text') rule!: string;
  @Column('text', { name: 'standard_id' }) standardId!: string;
  @Column('text') standard!: string;
  @Column('text') clause!: string;
  @Column('text') level!: Level;
  @Column('text') status!: Status;
  @Column('integer', { name: 'result_id' }) resultId!: number;
  @Column('integer') place!: number;
  @Column('boolean', { name: 'is_question' }) isQuestion!: boolean;
  @Column('text', { nullable: true }) basis!: string | null;
  @Column('text') state!: ReviewState;
  @Column('boolean', { name: 'is_stale' }) isStale!: boolean;
  @Column('simple-json', { nullable: true }) answer!: Decision | null;
  @Column('simple-json', { nullable: true }) waiver!: Decision | null;
}

@Entity('event')
export class EventRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'project_id' }) projectId!: number;
  @Column('integer', { name: 'audit_id' }) auditId!: number;
  @Column('text') action!: Action;
  @Column('text', { name: 'actor' }) by!: string;
  @Column('text', { name: 'created_at' }) at!: string;
  @Column('text', { nullable: true }) rule!: string | null;
  /** Set if `elements` has just one, so that a finding's own entries can be looked up. */
  @Column('text', { nullable: true }) element!: string | null;
  @Column('simple-json') elements!: readonly string[];
  @Column('text', { nullable: true }) answer!: string | null;
  @Column('text', { nullable: true }) text!: string | null;
}

@Entity('account')
export class AccountRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') name!: string;
  /** The name as it is compared. */
  @Column('text') login!: string;
  @Column('text') role!: Role;
  /** Null once the account is disabled. */
  @Column('text', { name: 'password_hash', nullable: true }) passwordHash!: string | null;
  @Column('text', { name: 'created_at' }) createdAt!: string;
}

/** A session, which expires, or an API token, which has a label. */
@Entity('token')
export class TokenRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'account_id' }) accountId!: number;
  @Column('text') hash!: string;
  @Column('text', { nullable: true }) label!: string | null;
  @Column('text', { name: 'created_at' }) createdAt!: string;
  @Column('text', { name: 'expires_at', nullable: true }) expiresAt!: string | null;
}

@Entity('login_attempt')
export class LoginAttemptRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') login!: string;
  @Column('text') address!: string;
  @Column('text', { name: 'created_at' }) createdAt!: string;
}

export const ENTITIES = [
  ProjectRow,
  RevisionRow,
  AuditRow,
  ResultRow,
  FindingRow,
  DecisionRow,
  EventRow,
  MemberRow,
  AccountRow,
  TokenRow,
  LoginAttemptRow,
];
