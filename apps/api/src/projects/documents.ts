import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Database } from '../database/database';
import { RevisionRow } from '../database/rows';
import type { StoredDocument } from '../jobs/project-input';

const MOST_CHARACTERS_KEPT = 30_000_000;

/** The data of revisions, which never changes, and which the form needs at each keystroke. */
@Injectable()
export class Documents {
  private readonly kept = new LRUCache<number, StoredDocument>({
    maxSize: MOST_CHARACTERS_KEPT,
    sizeCalculation: ({ json }) => json.length,
  });

  constructor(private readonly database: Database) {}

  async of(revisionId: number): Promise<StoredDocument> {
    const known = this.kept.get(revisionId);
    if (known) return known;
    const { document: json, documentHash: hash } = await this.database.read((manager) =>
      manager.findOneOrFail(RevisionRow, { select: ['id', 'document', 'documentHash'], where: { id: revisionId } }),
    );
    this.kept.set(revisionId, { json, hash });
    return { json, hash };
  }
}
