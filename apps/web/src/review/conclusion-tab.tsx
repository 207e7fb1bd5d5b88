import { useState, type ReactNode } from 'react';
import { DownloadsDocument, SignOffDocument, type ReportDepth } from '../api/generated';
import { useAct, useAsk } from '../api/hooks';
import { useSay } from '../shell/language';
import { useIsReviewer } from '../shell/viewer';
import { Chips, Moment, TextAction } from '../ui/controls';
import { Failure } from '../ui/feedback';
import { useReview } from './context';
import type { Review } from './review-header';

function SignOff({ review: { verdict, counts, signOff, isCurrent } }: { review: Review }): ReactNode {
  const [say, isReviewer, { auditId }, sign] = [useSay(), useIsReviewer(), useReview(), useAct(SignOffDocument)];
  if (signOff)
    return (
      <p className="notice passed">
        {signOff.by}, <Moment at={signOff.at} />
        {signOff.text && `: ${signOff.text}`}
      </p>
    );
  if (!isCurrent)
    return <p>{say('Подписать можно только последнюю проверку.', 'Only the newest audit can be signed off.')}</p>;
  if (!verdict.startsWith('COMPLIANT'))
    return (
      <p className="notice open">
        {counts.open > 0
          ? say(
              `Подписать пока нельзя. Открытых обязательных пунктов: ${counts.open}.`,
              `It cannot be signed off yet. Mandatory items open: ${counts.open}.`,
            )
          : say(
              'Подписать нельзя: часть проекта не проверена.',
              'It cannot be signed off: a part of the project was not checked.',
            )}
      </p>
    );
  if (!isReviewer)
    return (
      <p>
        {say(
          'Все обязательные пункты закрыты. Заключение подписывает эксперт.',
          'Every mandatory item is closed. A reviewer signs off.',
        )}
      </p>
    );
  return (
    <>
      <p>
        {say(
          'Все обязательные пункты закрыты. После подписи эту проверку изменить нельзя.',
          'Every mandatory item is closed. Once signed off, this review cannot change.',
        )}
      </p>
      <TextAction
        label={say('Комментарий к заключению', 'Comment on the review')}
        isBusy={sign.isPending}
        actions={[[say('Подписать', 'Sign off'), (comment) => sign.mutate({ auditId, comment })]]}
      />
      <Failure error={sign.error} />
    </>
  );
}

function Downloads(): ReactNode {
  const [say, { auditId: id }] = [useSay(), useReview()];
  const [depth, setDepth] = useState<ReportDepth>('SUMMARY');
  const [suggest, setSuggest] = useState(false);
  const asked = useAsk(DownloadsDocument, { id, depth, suggest }, { isFixed: true });
  const formats = [
    ['docx', 'Word', say('заключение с замечаниями', 'the review letter')],
    ['html', 'HTML', say('отчёт с чертежами, для печати', 'a report with drawings, for printing')],
    ['xlsx', 'Excel', say('чек-лист по пунктам норм', 'the checklist, clause by clause')],
    ['csv', 'CSV', say('тот же чек-лист', 'the same checklist')],
    ['junit', 'JUnit', say('для автоматических проверок', 'for a pipeline')],
  ] as const;
  return (
    <>
      <Chips
        label={say('Подробность', 'Depth')}
        value={depth}
        onChange={setDepth}
        options={[
          ['SUMMARY', say('Кратко', 'Summary')],
          ['FULL', say('С расчётом', 'With the working')],
        ]}
      />
      <p>
        <label>
          <input type="checkbox" checked={suggest} onChange={({ target }) => setSuggest(target.checked)} />{' '}
          {say('С предложениями по исправлению', 'With suggested fixes')}
        </label>
      </p>
      <Failure error={asked.error} />
      <ul>
        {formats.map(([format, name, about]) => (
          <li key={format}>
            <a href={asked.data?.audit?.[format] ?? undefined}>{name}</a> — {about}
          </li>
        ))}
      </ul>
    </>
  );
}

export function ConclusionTab({ review }: { review: Review }): ReactNode {
  const say = useSay();
  return (
    <div className="halves">
      <section className="card">
        <h2>{say('Подпись', 'Sign-off')}</h2>
        <SignOff review={review} />
      </section>
      <section className="card">
        <h2>{say('Отчёты', 'Reports')}</h2>
        <Downloads />
      </section>
    </div>
  );
}
