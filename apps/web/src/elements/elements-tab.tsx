import { useState, type ReactNode } from 'react';
import { ElementsDocument, FormsDocument } from '../api/generated';
import { useAsk } from '../api/hooks';
import { elementPath, useReview } from '../review/context';
import { useSay } from '../shell/language';
import { Tab, useSettled } from '../ui/controls';
import { Pending } from '../ui/feedback';
import { Pager, usePaging } from '../ui/pager';
import { ElementForm } from './element-form';

export function ElementsTab({ element }: { element: string }): ReactNode {
  const [say, { revisionId }] = [useSay(), useReview()];
  const [typed, setTyped] = useState('');
  const search = useSettled(typed);
  const paging = usePaging(search);
  const asked = useAsk(
    ElementsDocument,
    { revisionId, search, after: paging.after },
    { keepsLast: true, isFixed: true },
  );
  const forms = useAsk(FormsDocument, {}, { isFixed: true }).data?.elementForms;
  const page = asked.data?.revision?.elements;
  return (
    <div className="workbench">
      <nav className="card" aria-label={say('Элементы', 'Elements')}>
        <input
          type="search"
          aria-label={say('Найти элемент', 'Find an element')}
          placeholder={say('Найти', 'Find')}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        {page?.nodes.map(({ id, kind }) => (
          <Tab key={id} to={elementPath(id)}>
            {id}
            <small>{forms?.find((form) => form.kind === kind)?.label}</small>
          </Tab>
        ))}
        {page ? <Pager paging={paging} page={page} /> : <Pending query={asked} />}
      </nav>
      {element ? (
        <ElementForm key={element} element={element} />
      ) : (
        <p className="muted">
          {say(
            'Выберите элемент, чтобы изменить его или дополнить данные.',
            'Choose an element to change it or to fill in its data.',
          )}
        </p>
      )}
    </div>
  );
}
