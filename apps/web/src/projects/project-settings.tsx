import { useContext, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import {
  ArchiveProjectDocument,
  HandOverProjectDocument,
  RenameProjectDocument,
  ShareProjectDocument,
} from '../api/generated';
import { useAct } from '../api/hooks';
import type { Project } from '../review/context';
import { useSay } from '../shell/language';
import { useIsReviewer, ViewerContext } from '../shell/viewer';
import { TextAction } from '../ui/controls';
import { Failure } from '../ui/feedback';

function Access({ project: { id: projectId, owner, sharedWith } }: { project: Project }): ReactNode {
  const [say, isReviewer, [, go], share] = [useSay(), useIsReviewer(), useLocation(), useAct(ShareProjectDocument)];
  const handOver = useAct(HandOverProjectDocument, () => isReviewer || go('~/'));
  return (
    <>
      <h3>{say('Доступ', 'Access')}</h3>
      <p>
        {say('Владелец', 'Owner')}: {owner ?? say('нет', 'none')}.{' '}
        {say(
          'Эксперты видят все проекты. Передав проект, владелец теряет к нему доступ.',
          'Reviewers see every project. An owner who hands one over no longer sees it.',
        )}
      </p>
      {sharedWith.map((account) => (
        <p key={account} className="spread">
          {account}
          <button onClick={() => share.mutate({ projectId, account, shared: false })}>
            {say('Закрыть доступ', 'Stop sharing')}
          </button>
        </p>
      ))}
      <TextAction
        label={say('Имя пользователя', "A user's name")}
        isRequired
        isBusy={share.isPending || handOver.isPending}
        actions={[
          [say('Открыть доступ', 'Share'), (account, clear) => share.mutate({ projectId, account }, clear)],
          [say('Передать проект', 'Hand over'), (account, clear) => handOver.mutate({ projectId, account }, clear)],
        ]}
      />
      <Failure error={share.error ?? handOver.error} />
    </>
  );
}

export function ProjectSettings({ project }: { project: Project }): ReactNode {
  const [say, viewer, isReviewer] = [useSay(), useContext(ViewerContext), useIsReviewer()];
  const [rename, archive, { id: projectId, isArchived, owner }] = [
    useAct(RenameProjectDocument),
    useAct(ArchiveProjectDocument),
    project,
  ];
  if (!isReviewer && viewer?.name !== owner)
    return (
      <p>
        {say(
          `Проектом управляет его владелец (${owner}) или эксперт.`,
          `Its owner (${owner}) or a reviewer manages the project.`,
        )}
      </p>
    );
  return (
    <>
      <h3>{say('Название', 'Name')}</h3>
      <TextAction
        label={say('Новое название', 'A new name')}
        isRequired
        isBusy={rename.isPending}
        actions={[[say('Переименовать', 'Rename'), (name, clear) => rename.mutate({ projectId, name }, clear)]]}
      />
      <Failure error={rename.error} />
      {viewer?.hasAccount && <Access project={project} />}
      <h3>{say('Архив', 'Archive')}</h3>
      <p className="spread">
        {say(
          'Проект в архиве скрыт из списка и доступен только для чтения.',
          'An archived project leaves the list, and is read-only.',
        )}
        <button disabled={archive.isPending} onClick={() => archive.mutate({ projectId, archived: !isArchived })}>
          {isArchived ? say('Вернуть из архива', 'Restore') : say('В архив', 'Archive')}
        </button>
      </p>
      <Failure error={archive.error} />
    </>
  );
}
