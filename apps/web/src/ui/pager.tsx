import { useState, type ReactNode } from 'react';
import type { PagingFragment } from '../api/generated';
import { useSay } from '../shell/language';

interface Turn {
  after: string | null;
  skipped: number;
}

export interface Paging {
  after: string | null;
  turns: Turn[];
  setTurns: (turns: Turn[]) => void;
}

/** Goes back to the first page whenever `filter` changes. */
export function usePaging(filter: unknown = null): Paging {
  const key = JSON.stringify(filter);
  const [state, setState] = useState({ key, turns: [] as Turn[] });
  const turns = state.key === key ? state.turns : [];
  return { after: turns.at(-1)?.after ?? null, turns, setTurns: (next) => setState({ key, turns: next }) };
}

interface PagerProps {
  paging: Paging;
  page: { totalCount: number; pageInfo: PagingFragment; nodes: unknown[] };
}

export function Pager({
  paging: { after, turns, setTurns },
  page: { totalCount, pageInfo, nodes },
}: PagerProps): ReactNode {
  const say = useSay();
  const skipped = turns.at(-1)?.skipped ?? 0;
  if (turns.length === 0 && !pageInfo.hasNextPage)
    return totalCount === 0 && <p className="muted">{say('Ничего нет.', 'Nothing here.')}</p>;
  const next = { after: pageInfo.endCursor, skipped: skipped + nodes.length };
  return (
    <div className="row pager">
      <button disabled={turns.length === 0} onClick={() => setTurns(turns.slice(0, -1))}>
        {say('Назад', 'Previous')}
      </button>
      <span role="status">
        {Math.min(skipped + 1, totalCount)}–{Math.min(next.skipped, totalCount)} {say('из', 'of')} {totalCount}
      </span>
      <button disabled={!pageInfo.hasNextPage} onClick={() => next.after !== after && setTurns([...turns, next])}>
        {say('Дальше', 'Next')}
      </button>
    </div>
  );
}
