import type { ReactNode } from 'react';
import { useLocale, useSay } from '../shell/language';
import { useReview } from './context';

/** The audits of the open project, for a `select`. */
export function AuditOptions({ except }: { except?: string }): ReactNode {
  const [say, locale, { project }] = [useSay(), useLocale(), useReview()];
  return project.revisions.nodes.flatMap(({ number, audits }) =>
    audits.nodes
      .filter(({ id }) => id !== except)
      .map(({ id, createdAt }) => (
        <option key={id} value={id ?? ''}>
          {say('Редакция', 'Revision')} {number} ·{' '}
          {new Date(createdAt ?? '').toLocaleDateString(locale === 'ru' ? 'ru' : 'en-GB')}
        </option>
      )),
  );
}
