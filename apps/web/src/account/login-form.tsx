import { useState, type ReactNode } from 'react';
import { LogInDocument } from '../api/generated';
import { queries, useAct } from '../api/hooks';
import { useSay } from '../shell/language';
import { Failure } from '../ui/feedback';

export function LoginForm(): ReactNode {
  const say = useSay();
  const [typed, setTyped] = useState({ name: '', password: '' });
  // What the last user saw must not stay for the next.
  const logIn = useAct(LogInDocument, () => queries.removeQueries({ type: 'inactive' }));
  return (
    <form
      className="card login"
      onSubmit={(event) => {
        event.preventDefault();
        logIn.mutate(typed);
      }}
    >
      <h1>{say('Вход', 'Log in')}</h1>
      <label>
        {say('Имя', 'Name')}
        <input
          required
          autoFocus
          autoComplete="username"
          onChange={({ target }) => setTyped({ ...typed, name: target.value })}
        />
      </label>
      <label>
        {say('Пароль', 'Password')}
        <input
          required
          type="password"
          autoComplete="current-password"
          onChange={({ target }) => setTyped({ ...typed, password: target.value })}
        />
      </label>
      <Failure error={logIn.error} />
      <button className="primary" disabled={logIn.isPending}>
        {say('Войти', 'Log in')}
      </button>
    </form>
  );
}
