import { useState, type ReactNode } from 'react';
import {
  ElementsDocument,
  ItemsDocument,
  RuleProgressDocument,
  type FindingOrder,
  type ItemsQueryVariables,
} from '../api/generated';
import { useAsk } from '../api/hooks';
import { useReview } from '../review/context';
import { useSay } from '../shell/language';
import { Chips, useSettled } from '../ui/controls';
import { Failure, Pending } from '../ui/feedback';
import { Pager, usePaging } from '../ui/pager';
import { ItemTable } from './item-table';

const VIEWS = {
  attention: { state: ['FAIL', 'MISSING_DATA', 'MANUAL', 'ERROR', 'WAIVED'] },
  violations: { state: ['FAIL'], level: ['MANDATORY'] },
  warnings: { state: ['FAIL'], level: ['RECOMMENDED'] },
  missingData: { state: ['MISSING_DATA'] },
  manual: { state: ['MANUAL'] },
  error: { state: ['ERROR'] },
  waived: { state: ['WAIVED'] },
  stale: { isStale: true },
  pass: { state: ['PASS'] },
  all: {},
} satisfies Record<string, Partial<ItemsQueryVariables>>;
type View = keyof typeof VIEWS;

function Views({ view, onChange }: { view: View; onChange: (view: View) => void }): ReactNode {
  const [say, { counts }] = [useSay(), useReview()];
  const attention =
    counts.violations + counts.warnings + counts.missingData + counts.manual + counts.error + counts.waived;
  const options: [View, string, number][] = [
    ['attention', say('Все замечания', 'All remarks'), attention],
    ['violations', say('Нарушения', 'Violations'), counts.violations],
    ['warnings', say('Предупреждения', 'Warnings'), counts.warnings],
    ['missingData', say('Нет данных', 'Missing data'), counts.missingData],
    ['manual', say('Ждут ответа', 'To answer'), counts.manual],
    ['error', say('Ошибки программы', 'Internal errors'), counts.error],
    ['waived', say('Согласовано', 'Waived'), counts.waived],
    ['stale', say('Решение устарело', 'Stale'), counts.stale],
    ['pass', say('Выполнено', 'Passed'), counts.pass],
    ['all', say('Все проверки', 'All checks'), attention + counts.pass],
  ];
  return (
    <Chips
      label={say('Что показать', 'What to show')}
      value={view}
      onChange={onChange}
      options={options.filter(([each, , count]) => count > 0 || each === view)}
    />
  );
}

export function FindingsTab(): ReactNode {
  const [say, { auditId: id, revisionId }] = [useSay(), useReview()];
  const [view, setView] = useState<View>('attention');
  const [order, setOrder] = useState<FindingOrder>('ELEMENT');
  const [typed, setTyped] = useState('');
  const [rule, setRule] = useState('');
  const [wantsRules, setWantsRules] = useState(false);

  const search = useSettled(typed.trim());
  const similar =
    useAsk(ElementsDocument, { revisionId, search }, { enabled: search !== '', keepsLast: true, isFixed: true }).data
      ?.revision?.elements.nodes ?? [];
  const rules =
    useAsk(RuleProgressDocument, { id }, { enabled: wantsRules, isFixed: true }).data?.audit?.review?.rules.nodes ?? [];
  const element = search && similar.length === 1 ? similar[0]?.id : search || undefined;
  const filter = { ...VIEWS[view], order, element, rule: rule || undefined };
  const paging = usePaging(filter);
  const asked = useAsk(ItemsDocument, { id, ...filter, after: paging.after }, { keepsLast: true });
  const page = asked.data?.audit?.review?.items;
  return (
    <>
      <Views view={view} onChange={setView} />
      <div className="row" onFocus={() => setWantsRules(true)} onPointerEnter={() => setWantsRules(true)}>
        <Chips
          label={say('Порядок', 'Order')}
          value={order}
          onChange={setOrder}
          options={[
            ['ELEMENT', say('По элементам', 'By element')],
            ['CLAUSE', say('По пунктам норм', 'By clause')],
          ]}
        />
        <input
          type="search"
          list="elements"
          aria-label={say('Элемент', 'Element')}
          placeholder={say('Элемент', 'Element')}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <datalist id="elements">
          {similar.map((each) => (
            <option key={each.id} value={each.id} />
          ))}
        </datalist>
        <select
          className="wide"
          aria-label={say('Пункт норм', 'Clause')}
          value={rule}
          onChange={({ target }) => setRule(target.value)}
        >
          <option value="">{say('Все пункты норм', 'All clauses')}</option>
          {rules.map(({ example }) => (
            <option key={example.rule} value={example.rule}>
              {example.citation} · {example.title}
            </option>
          ))}
        </select>
      </div>
      {page ? (
        <>
          <Failure error={asked.error} />
          {page.nodes.length > 0 && <ItemTable items={page.nodes} order={order} />}
          <Pager paging={paging} page={page} />
        </>
      ) : (
        <Pending query={asked} />
      )}
    </>
  );
}
