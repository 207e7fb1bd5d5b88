import { useContext, useSyncExternalStore, type ReactNode } from 'react';
import { useSay } from '../shell/language';
import { ViewerContext } from '../shell/viewer';

const KEPT_AS = 'signer';
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const useTypedName = (): string => useSyncExternalStore(subscribe, () => localStorage.getItem(KEPT_AS) ?? '');

/** A server with no accounts knows only the machine's user, so a person gives the name to sign with. */
export function useSigner(): { signer?: string; isNamed: boolean } {
  const [hasAccount, name] = [useContext(ViewerContext)?.hasAccount, useTypedName().trim()];
  return hasAccount ? { isNamed: true } : { signer: name || undefined, isNamed: name !== '' };
}

export function SignerField(): ReactNode {
  const [say, hasAccount, name] = [useSay(), useContext(ViewerContext)?.hasAccount, useTypedName()];
  const keep = (typed: string): void => {
    localStorage.setItem(KEPT_AS, typed);
    for (const listener of listeners) listener();
  };
  return (
    !hasAccount && (
      <label className="row">
        {say('Кто подписывает', "The signer's name")}
        <input
          className="wide"
          required
          maxLength={200}
          autoComplete="name"
          placeholder={say('фамилия, инициалы, должность', 'name and position')}
          value={name}
          onChange={({ target }) => keep(target.value)}
        />
      </label>
    )
  );
}
