import { useState, type DragEvent, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { isEditConflict } from '../api/client';
import { SubmitDocument, type SubmitMutationVariables } from '../api/generated';
import { useAct } from '../api/hooks';
import type { Project } from '../review/context';
import { useLocale, useSay } from '../shell/language';
import { Failure } from '../ui/feedback';
import { AuditProgress, useTicket } from './audit-progress';
import { ColumnChoices, unmappedIn, type ColumnChoice } from './column-choices';

const LARGEST_FILE = 20 * 2 ** 20;

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve((reader.result as string).replace(/^.*?(;base64,|$)/, ''));
    reader.onerror = (): void => reject(reader.error ?? new Error());
    reader.readAsDataURL(file);
  });
}

type Base = Pick<SubmitMutationVariables, 'baseRevisionId' | 'baseAsSent'>;

/** A file follows its author's last upload, unless its name says that it was downloaded since. */
function likelyBase({ id, lastUpload, revisions }: Project, fileName: string): Base {
  const [, projectId, number] = /project-(\d+)-revision-(\d+)/.exec(fileName) ?? [];
  const downloaded = projectId === id ? revisions.nodes.find((each) => each.number === Number(number)) : undefined;
  return downloaded && downloaded.number > lastUpload.number
    ? { baseRevisionId: downloaded.id }
    : { baseRevisionId: lastUpload.id, baseAsSent: true };
}

function BaseChoice({
  project,
  value,
  onChange,
}: {
  project: Project;
  value: string;
  onChange: (id: string) => void;
}): ReactNode {
  const [say, { number: last }] = [useSay(), project.lastUpload];
  return (
    <>
      <label className="row">
        {say('Файл сделан на основе', 'The file was made from')}
        <select value={value} onChange={({ target }) => onChange(target.value)}>
          <option value="">{say(`прошлого файла (редакция ${last})`, `the last file (revision ${last})`)}</option>
          {project.revisions.nodes.map(({ id, number }) => (
            <option key={id} value={id}>
              {say(`редакции ${number}`, `revision ${number}`)}
            </option>
          ))}
        </select>
      </label>
      <p className="muted">
        {say(
          'Правки, сделанные с тех пор в форме или коллегами, сохранятся.',
          'Edits made since, in the form or by colleagues, are kept.',
        )}
      </p>
    </>
  );
}

/** With `project`, the file becomes a new revision of it. */
export function Upload({ project }: { project?: Project }): ReactNode {
  const [say, locale, ticket, [, go]] = [useSay(), useLocale(), useTicket(), useLocation()];
  const [unread, setUnread] = useState<Error>();
  const [isOver, setIsOver] = useState(false);
  const [chosenBase, chooseBase] = useState('');
  const submit = useAct(SubmitDocument, ({ submitProject }) =>
    go(`~/audits/${submitProject.audit.id}${project ? '/changes' : ''}`),
  );

  const take = (file: File | undefined): void => {
    if (!file || submit.isPending) return;
    submit.reset();
    setUnread(file.size > LARGEST_FILE ? new Error(say('файл больше 20 МБ', 'the file is over 20 MB')) : undefined);
    if (file.size > LARGEST_FILE) return;
    const base = chosenBase ? { baseRevisionId: chosenBase } : project && likelyBase(project, file.name);
    base64Of(file).then(
      (base64) => submit.mutate({ project: { fileName: file.name, base64 }, ...base, ticket }),
      () => setUnread(new Error(say('файл не читается', 'the file cannot be read'))),
    );
  };
  const unmapped = unmappedIn(submit.error);
  const sendAgain = (choices: ColumnChoice[]): void => {
    const sent = submit.variables?.project as { columns?: ColumnChoice[] };
    submit.mutate({ ...submit.variables, project: { ...sent, columns: [...(sent.columns ?? []), ...choices] } });
  };
  const onDrag = (event: DragEvent): void => {
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files[0]);
  };
  return (
    <>
      {project && project.latestRevision.number > 1 && (
        <BaseChoice project={project} value={chosenBase} onChange={chooseBase} />
      )}
      <label className={isOver ? 'drop over' : 'drop'} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
        <strong>
          {say('Перетащите сюда файл проекта или выберите его', 'Drop a project file here, or choose one')}
        </strong>
        <span className="muted">
          XLSX, XLS, ODS, CSV, TXT, YAML, JSON ·{' '}
          <a href={`/template.xlsx?locale=${locale}`}>{say('шаблон Excel', 'Excel template')}</a>
        </span>
        <input
          type="file"
          className="unseen"
          accept=".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt,.yaml,.yml,.json"
          onChange={({ target }) => {
            take(target.files?.[0]);
            // So that the same file, once mended, can be chosen again.
            target.value = '';
          }}
        />
      </label>
      {submit.isPending && <AuditProgress ticket={ticket} />}
      <Failure error={unread ?? submit.error} />
      {unmapped.size > 0 && <ColumnChoices unmapped={unmapped} onChosen={sendAgain} />}
      {project && submit.isError && isEditConflict(submit.error) && (
        <p className="spread">
          {say(
            'Скачайте последнюю редакцию и внесите правки в неё — или замените её своим файлом целиком.',
            'Download the newest revision and make your edits there, or replace it with your file as a whole.',
          )}
          <button
            onClick={() =>
              submit.mutate({ ...submit.variables, baseRevisionId: project.latestRevision.id, baseAsSent: false })
            }
          >
            {say('Заменить, отменив эти правки', 'Replace it, undoing those edits')}
          </button>
        </p>
      )}
    </>
  );
}
