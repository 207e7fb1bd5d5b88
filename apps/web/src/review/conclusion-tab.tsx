import { useState, type ReactNode } from 'react';
import { DownloadsDocument, ReturnDocument, SignOffDocument, type ReportDepth } from '../api/generated';
import { useAct, useAsk } from '../api/hooks';
import { useSay } from '../shell/language';
import { useIsReviewer } from '../shell/viewer';
import { Chips, Moment, TextAction } from '../ui/controls';
import { Failure } from '../ui/feedback';
import { useReview, type Review } from './context';
import { SignerField, useSigner } from './signer';

function SignOff({ review: { verdict, counts, signOff, returned } }: { review: Review }): ReactNode {
  const [say, isReviewer, { auditId, isOpen }, sign] = [
    useSay(),
    useIsReviewer(),
    useReview(),
    useAct(SignOffDocument),
  ];
  const [{ signer, isNamed }, signed] = [useSigner(), signOff ?? returned];
  if (signed)
    return (
      <p className={`notice ${returned ? 'failed' : 'passed'}`}>
        {signed.by}, <Moment at={signed.at} />
        {signed.text && `: ${signed.text}`}
      </p>
    );
  if (!isOpen)
    return (
      <p>
        {say(
          'Подписать можно только последнюю проверку проекта, который не в архиве.',
          'Only the newest audit of a project that is not archived can be signed off.',
        )}
      </p>
    );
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
        isBusy={sign.isPending || !isNamed}
        actions={[[say('Подписать', 'Sign off'), (comment) => sign.mutate({ auditId, comment, signer })]]}
      />
      <Failure error={sign.error} />
    </>
  );
}

function SendBack(): ReactNode {
  const [say, { auditId }, { signer, isNamed }, sendBack] = [
    useSay(),
    useReview(),
    useSigner(),
    useAct(ReturnDocument),
  ];
  return (
    <>
      <h3>{say('Отрицательное заключение', 'A negative conclusion')}</h3>
      <p>
        {say(
          'Проверка этой редакции будет закрыта. Замечания перейдут в следующую.',
          'It closes the review of this revision. What is open passes to the next.',
        )}
      </p>
      <TextAction
        label={say('Что нужно доработать', 'What must change')}
        isRequired
        isBusy={sendBack.isPending || !isNamed}
        actions={[
          [
            say('Вернуть на доработку', 'Return the revision'),
            (reason) => sendBack.mutate({ auditId, reason, signer }),
          ],
        ]}
      />
      <Failure error={sendBack.error} />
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
  const [say, isReviewer, { isOpen }] = [useSay(), useIsReviewer(), useReview()];
  return (
    <div className="halves">
      <section className="card">
        <h2>{say('Подпись', 'Sign-off')}</h2>
        {isOpen && <SignerField />}
        <SignOff review={review} />
        {isOpen && isReviewer && <SendBack />}
      </section>
      <section className="card">
        <h2>{say('Отчёты', 'Reports')}</h2>
        <Downloads />
      </section>
    </div>
  );
}
