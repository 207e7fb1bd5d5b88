import { useEffect, useState, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { AccountScreen } from '../account/account-screen';
import { LoginForm } from '../account/login-form';
import { ViewerDocument } from '../api/generated';
import { useAsk } from '../api/hooks';
import { ProjectsScreen } from '../projects/projects-screen';
import { ReviewScreen } from '../review/review-screen';
import { RulesScreen } from '../rules/rules-screen';
import { SelectScreen } from '../sizing/select-screen';
import { TablesScreen } from '../sizing/tables-screen';
import { Tab } from '../ui/controls';
import { Pending } from '../ui/feedback';
import { keepLanguage, LanguageContext, preferredLanguage, useSay, type Language } from './language';
import { ViewerContext } from './viewer';

function Screens(): ReactNode {
  const say = useSay();
  return (
    <Switch>
      <Route path="/" component={ProjectsScreen} />
      <Route path="/audits/:id" nest>
        {({ id }) => <ReviewScreen key={id} id={id} />}
      </Route>
      <Route path="/select" component={SelectScreen} />
      <Route path="/tables" component={TablesScreen} />
      <Route path="/rules" component={RulesScreen} />
      <Route path="/account" component={AccountScreen} />
      <Route>{say('Такой страницы нет.', 'There is no such page.')}</Route>
    </Switch>
  );
}

function Frame({ onLanguage }: { onLanguage: (language: Language) => void }): ReactNode {
  const say = useSay();
  const asked = useAsk(ViewerDocument, {}, { keepsLast: true });
  const viewer = asked.data?.viewer;
  return (
    <ViewerContext value={viewer ?? null}>
      <header className="top">
        <strong>normcheck</strong>
        {viewer && (
          <nav aria-label={say('Разделы', 'Sections')}>
            <Tab to="/">{say('Проекты', 'Projects')}</Tab>
            <Tab to="/select">{say('Подбор', 'Selection')}</Tab>
            <Tab to="/tables">{say('Таблицы', 'Tables')}</Tab>
            <Tab to="/rules">{say('Правила', 'Rules')}</Tab>
            {viewer.hasAccount && <Tab to="/account">{viewer.name}</Tab>}
          </nav>
        )}
        <button lang={say('en', 'ru')} onClick={() => onLanguage(say('en', 'ru') as Language)}>
          {say('English', 'Русский')}
        </button>
      </header>
      <main>{viewer ? <Screens /> : asked.data ? <LoginForm /> : <Pending query={asked} />}</main>
    </ViewerContext>
  );
}

export function App(): ReactNode {
  const [language, setLanguage] = useState(preferredLanguage);
  useEffect(() => {
    document.documentElement.lang = language;
    keepLanguage(language);
  }, [language]);
  return (
    <LanguageContext value={language}>
      <Frame onLanguage={setLanguage} />
    </LanguageContext>
  );
}
