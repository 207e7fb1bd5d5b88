import { useState, type ReactNode } from 'react';
import { FormsDocument, RulesDocument, type RulesQuery } from '../api/generated';
import { useAsk } from '../api/hooks';
import { useSay } from '../shell/language';
import { Badge } from '../ui/badges';
import { Pending } from '../ui/feedback';
import { ErrataNotes } from './errata-notes';

type Rule = RulesQuery['rules']['nodes'][number];

function RuleCard({ rule }: { rule: Rule }): ReactNode {
  const say = useSay();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details className="card" onToggle={({ newState }) => setIsOpen(newState === 'open')}>
      <summary>
        {rule.title}{' '}
        <span className="muted">
          {rule.standard} · {rule.clause}
        </span>{' '}
        {rule.level === 'RECOMMENDED' && <Badge look={['warned', 'рекомендация', 'recommended']} />}{' '}
        {rule.manual && <Badge look={['open', 'вопрос чек-листа', 'checklist question']} />}
      </summary>
      {isOpen && (
        <>
          {rule.appliesWhen && (
            <p>
              <strong>{say('Применяется, если', 'Applies if')}:</strong> {rule.appliesWhen}
            </p>
          )}
          <p>
            <strong>{say('Требование', 'Requires')}:</strong> {rule.requires}
          </p>
          {rule.note && <p>{rule.note}</p>}
          <ErrataNotes ids={rule.errata} />
          <code>{rule.id}</code>
        </>
      )}
    </details>
  );
}

export function RulesScreen(): ReactNode {
  const say = useSay();
  const asked = useAsk(RulesDocument, {}, { isFixed: true, keepsLast: true });
  const forms = useAsk(FormsDocument, {}, { isFixed: true }).data?.elementForms ?? [];
  const [filter, setFilter] = useState({ search: '', standard: '', kind: '' });
  const rules = asked.data?.rules.nodes;
  if (!rules) return <Pending query={asked} />;
  const words = filter.search.toLowerCase().split(/\s+/);
  const shown = rules.filter(
    ({ id, standard, elements, title, requires }) =>
      [standard, ''].includes(filter.standard) &&
      [...elements, ''].includes(filter.kind) &&
      words.every((word) => `${id} ${title} ${requires}`.toLowerCase().includes(word)),
  );
  const control = (key: keyof typeof filter, label: string): object => ({
    'aria-label': label,
    value: filter[key],
    onChange: ({ target }: { target: { value: string } }) => setFilter({ ...filter, [key]: target.value }),
  });
  return (
    <>
      <h1>{say('Правила', 'Rules')}</h1>
      <div className="row">
        <input
          type="search"
          className="wide"
          placeholder={say('Слово или номер пункта', 'A word or a clause')}
          {...control('search', say('Поиск', 'Search'))}
        />
        <select {...control('standard', say('Норма', 'Standard'))}>
          <option value="">{say('Все нормы', 'All standards')}</option>
          {[...new Set(rules.map(({ standard }) => standard))].map((standard) => (
            <option key={standard}>{standard}</option>
          ))}
        </select>
        <select {...control('kind', say('Вид элемента', 'Kind of element'))}>
          <option value="">{say('Все элементы', 'All elements')}</option>
          {forms.map(({ kind, label }) => (
            <option key={kind} value={kind}>
              {label}
            </option>
          ))}
        </select>
        <span role="status" className="muted">
          {shown.length} {say('из', 'of')} {rules.length}
        </span>
      </div>
      {shown.map((rule) => (
        <RuleCard key={rule.id} rule={rule} />
      ))}
    </>
  );
}
