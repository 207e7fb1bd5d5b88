import { createContext, useContext } from 'react';
import type { CountsFragment, OverviewQuery } from '../api/generated';

export type Audit = NonNullable<OverviewQuery['audit']>;
export type Review = NonNullable<Audit['review']>;
export type Revision = NonNullable<Audit['revision']>;
export type Project = Revision['project'];

export interface OpenReview {
  auditId: string;
  revisionId: string;
  counts: CountsFragment;
  project: Project;
  /** It is the project's newest. */
  isCurrent: boolean;
  /** It is also not signed, and the project is not archived. */
  isOpen: boolean;
  showFinding: (finding: { element: string; rule: string }) => void;
}

export const ReviewContext = createContext<OpenReview | null>(null);

export function useReview(): OpenReview {
  const review = useContext(ReviewContext);
  if (!review) throw new Error('No review is open');
  return review;
}

/** In hex, since an id may hold a slash, a per cent sign or anything else that a router would read. */
export function elementPath(id: string): string {
  return `/elements/${[...id].map((character) => character.codePointAt(0)?.toString(16)).join('-')}`;
}

export function elementOfPath(written: string): string {
  return /^[\da-f]{1,5}(-[\da-f]{1,5})*$/.test(written)
    ? String.fromCodePoint(...written.split('-').map((code) => parseInt(code, 16)))
    : '';
}
