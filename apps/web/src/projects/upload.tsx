import { useState, type DragEvent, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { SubmitDocument } from '../api/generated';
import { useAct } from '../api/hooks';
import { useLocale, useSay } from '../shell/language';
import { Failure } from '../ui/feedback';
import { AuditProgress, useTicket } from './audit-progress';

const LARGEST_FILE = 20 * 2 ** 20;

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve((reader.result as string).replace(/^.*?(;base64,|$)/, ''));
    reader.onerror = (): void => reject(reader.error ?? new Error());
    reader.readAsDataURL(file);
  });
}

/** With `projectId`, the file becomes a new revision of that project. */
export function Upload({ projectId }: { projectId?: string }): ReactNode {
  const [say, locale, ticket, [, go]] = [useSay(), useLocale(), useTicket(), useLocation()];
  const [unread, setUnread] = useState<Error>();
  const [isOver, setIsOver] = useState(false);
  const submit = useAct(SubmitDocument, ({ submitProject }) =>
    go(`~/audits/${submitProject.audit.id}${projectId ? '/changes' : ''}`),
  );

  const take = (file: File | undefined): void => {
    if (!file || submit.isPending) return;
    submit.reset();
    setUnread(file.size > LARGEST_FILE ? new Error(say('файл больше 20 МБ', 'the file is over 20 MB')) : undefined);
    if (file.size > LARGEST_FILE) return;
    base64Of(file).then(
      (base64) => submit.mutate({ project: { fileName: file.name, base64 }, projectId, ticket }),
      () => setUnread(new Error(say('файл не читается', 'the file cannot be read'))),
    );
  };
  const onDrag = (event: DragEvent): void => {
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files[0]);
  };
  return (
    <>
      <label className={isOver ? 'drop over' : 'drop'} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
        <strong>
          {say('Перетащите сюда файл проекта или выберите его', 'Drop a project file here, or choose one')}
        </strong>
        <span className="muted">
          XLSX, CSV, YAML, JSON ·{' '}
          <a href={`/template.xlsx?locale=${locale}`}>{say('шаблон Excel', 'Excel template')}</a>
        </span>
        <input
          type="file"
          className="unseen"
          accept=".xlsx,.xlsm,.csv,.tsv,.yaml,.yml,.json"
          onChange={({ target }) => {
            take(target.files?.[0]);
            // So that the same file, once mended, can be chosen again.
            target.value = '';
          }}
        />
      </label>
      {submit.isPending && <AuditProgress ticket={ticket} />}
      <Failure error={unread ?? submit.error} />
    </>
  );
}
