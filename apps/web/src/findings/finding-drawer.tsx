import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { DrawingsDocument, WorkingDocument, type WorkingQuery } from '../api/generated';
import { useAsk } from '../api/hooks';
import { elementPath, useReview } from '../review/context';
import { CommentBox, Events } from '../review/log-tab';
import { ErrataNotes } from '../rules/errata-notes';
import { useSay } from '../shell/language';
import { Utilisation } from '../ui/badges';
import { Drawer } from '../ui/controls';
import { Drawing } from '../ui/drawing';
import { Failure, Pending } from '../ui/feedback';
import { Decisions } from './decisions';
import { ItemState } from './item-table';
import { Suggestions } from './suggestions';

type Worked = NonNullable<NonNullable<WorkingQuery['audit']>['review']>['items']['nodes'][number]['finding'];

function Working({ finding: { steps, notes, errata } }: { finding: Worked }): ReactNode {
  const say = useSay();
  return (
    <>
      {steps.length > 0 && <h3>{say('Расчёт', 'Working')}</h3>}
      {steps.map(({ title, reference, mathml }, index) => (
        <div key={index} className="step">
          <small>{[title, reference].filter(Boolean).join(', ')}</small>
          <div dangerouslySetInnerHTML={{ __html: mathml }} />
        </div>
      ))}
      {notes.length > 0 && <h3>{say('Допущения', 'Assumptions')}</h3>}
      <ul>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
      <ErrataNotes ids={errata} />
    </>
  );
}

export function FindingDrawer({
  element,
  rule,
  onClose,
}: {
  element: string;
  rule: string;
  onClose: () => void;
}): ReactNode {
  const [say, { auditId: id }] = [useSay(), useReview()];
  const asked = useAsk(WorkingDocument, { id, element, rule });
  const drawings = useAsk(DrawingsDocument, { id, element, rule }, { isFixed: true });
  const review = asked.data?.audit?.review;
  const item = review?.items.nodes[0];
  return (
    <Drawer title={item ? `${element} · ${item.finding.title}` : element} onClose={onClose}>
      {item ? (
        <>
          <p className="row">
            <ItemState item={item} /> <Utilisation finding={item.finding} />{' '}
            <span className="muted">{item.finding.citation}</span>
          </p>
          <p className="lead">{item.finding.message}</p>
          <ul>
            {item.finding.missingInputs.map((input) => (
              <li key={input.element + input.field}>
                <Link to={elementPath(input.element)} onClick={onClose}>
                  {say('Указать', 'Give')}: {input.label} ({input.element})
                </Link>
              </li>
            ))}
          </ul>
          <p>
            <Link to={elementPath(element)} onClick={onClose}>
              {say('Открыть элемент в форме', 'Open the element in the form')}
            </Link>
          </p>
          {item.finding.status === 'FAIL' && <Suggestions element={element} rule={rule} />}
          <Decisions item={item} />
          {drawings.data?.audit?.drawings.map((drawing) => (
            <Drawing key={drawing.caption} {...drawing} />
          ))}
          <Failure error={drawings.error} />
          <Working finding={item.finding} />
          <h3>{say('Обсуждение', 'Discussion')}</h3>
          <CommentBox element={element} rule={rule} />
          <Events events={review.events.nodes} />
        </>
      ) : (
        <Pending query={asked} />
      )}
    </Drawer>
  );
}
