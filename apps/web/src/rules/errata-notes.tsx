import type { ReactNode } from 'react';
import { ErrataDocument } from '../api/generated';
import { useAsk } from '../api/hooks';
import { useSay } from '../shell/language';

export function ErrataNotes({ ids }: { ids: string[] }): ReactNode {
  const say = useSay();
  const all = useAsk(ErrataDocument, {}, { isFixed: true, enabled: ids.length > 0 }).data?.errata.nodes;
  return ids.map((id) => {
    const erratum = all?.find((each) => each.id === id);
    return (
      <p key={id} className="muted">
        <strong>
          {say('Неофициальная поправка', 'Unofficial erratum')} {id}
        </strong>
        {erratum && ` (${erratum.place}). ${erratum.problem} ${erratum.resolution}`}
      </p>
    );
  });
}
