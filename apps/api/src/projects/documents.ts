import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Database } from '../database/database';
import { RevisionRow } from '../database/rows';
import type { StoredDocument } from '../jobs/project-input';

const MOST_BYTES_KEPT = 60_000_000;

function shared(json: string, hash: string): StoredDocument {
  const bytes = Buffer.from(new SharedArrayBuffer(Buffer.byteLength(json)));
  bytes.write(json);
  return { bytes, hash };
}

/** The data of revisions, which never changes, and which the form needs at each keystroke. */
@Injectable()
export class Documents {
  private readonly kept = new LRUCache<number, StoredDocument>({
    maxSize: MOST_BYTES_KEPT,
    sizeCalculation: ({ bytes }) => bytes.length,
  });

  constructor(private readonly database: Database) {}

  async of(revisionId: number): Promise<StoredDocument> {
    const known = this.kept.get(revisionId);
    if (known) return known;
    const { document: json, documentHash: hash } = await this.database.read((manager) =>
      manager.findOneOrFail(RevisionRow, { select: ['id', 'document', 'documentHash'], where: { id: revisionId } }),
    );
    const stored = shared(json, hash);
    this.kept.set(revisionId, stored);
    return stored;
  }

  /** As its author sent it, before any merge. */
  async asSent(revisionId: number): Promise<StoredDocument> {
    const { sentDocument } = await this.database.read((manager) =>
      manager.findOneOrFail(RevisionRow, { select: ['id', 'sentDocument'], where: { id: revisionId } }),
    );
    return sentDocument === null ? this.of(revisionId) : shared(sentDocument, `sent ${revisionId}`);
  }
}
