import type { Finding, Notice, Summary, Verdict } from '@normcheck/audit';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

// Times are ISO 8601 text: SQLite and PostgreSQL share no timestamp type.

@Entity('project')
export class ProjectRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') name!: string;
  @Column('text', { name: 'created_at' }) createdAt!: string;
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
}

@Entity('audit')
export class AuditRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'revision_id' }) revisionId!: number;
  @Column('text') verdict!: Verdict;
  @Column('text', { name: 'rules_version' }) rulesVersion!: string;
  @Column('simple-json') summary!: Summary;
  @Column('simple-json') notices!: readonly Notice[];
  @Column('text', { name: 'created_at' }) createdAt!: string;
}

/** The columns repeat what filters need from `content`, which is the finding whole, in both languages. */
@Entity('finding')
export class FindingRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'audit_id' }) auditId!: number;
  @Column('integer') ordinal!: number;
  @Column('text') element!: string;
  @Column('text') rule!: string;
  @Column('text', { name: 'standard_id' }) standardId!: string;
  @Column('text') standard!: string;
  @Column('text') clause!: string;
  @Column('text') level!: string;
  @Column('text') status!: string;
  @Column('simple-json') content!: Finding;
}
