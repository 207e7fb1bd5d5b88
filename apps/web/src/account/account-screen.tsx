import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { ApiTokensDocument, CreateApiTokenDocument, LogOutDocument, RevokeApiTokenDocument } from '../api/generated';
import { useAct, useAsk } from '../api/hooks';
import { useSay } from '../shell/language';
import { useIsReviewer } from '../shell/viewer';
import { Moment, TextAction } from '../ui/controls';
import { Failure } from '../ui/feedback';

export function AccountScreen(): ReactNode {
  const [say, isReviewer, [, go]] = [useSay(), useIsReviewer(), useLocation()];
  const tokens = useAsk(ApiTokensDocument, {});
  const [create, revoke] = [useAct(CreateApiTokenDocument), useAct(RevokeApiTokenDocument)];
  const logOut = useAct(LogOutDocument, () => go('/'));
  return (
    <>
      <div className="spread">
        <h1>
          {isReviewer
            ? say('Учётная запись эксперта', "Reviewer's account")
            : say('Учётная запись проектировщика', "Designer's account")}
        </h1>
        <button onClick={() => logOut.mutate({})}>{say('Выйти', 'Log out')}</button>
      </div>
      <section className="card">
        <h2>{say('Токены API', 'API tokens')}</h2>
        <p className="muted">
          {say(
            'Программа с токеном действует от вашего имени, пока он не отозван.',
            'A program with a token acts in your name until the token is revoked.',
          )}
        </p>
        <TextAction
          label={say('Для чего токен', 'What the token is for')}
          isRequired
          isBusy={create.isPending}
          actions={[[say('Создать', 'Create'), (label, clear) => create.mutate({ label }, clear)]]}
        />
        {create.data && (
          <p role="status" className="notice passed">
            {say('Скопируйте токен: больше он показан не будет.', 'Copy the token: it will not be shown again.')}{' '}
            <code>{create.data.createApiToken.secret}</code>
          </p>
        )}
        <Failure error={tokens.error ?? create.error ?? revoke.error ?? logOut.error} />
        {tokens.data?.apiTokens.map(({ id, label, createdAt }) => (
          <p key={id} className="spread">
            <span>
              {label} · <Moment at={createdAt} />
            </span>
            <button onClick={() => revoke.mutate({ id })}>{say('Отозвать', 'Revoke')}</button>
          </p>
        ))}
      </section>
    </>
  );
}
