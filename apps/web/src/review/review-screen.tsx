import { useState, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { OverviewDocument } from '../api/generated';
import { useAsk } from '../api/hooks';
import { ChangesTab } from '../changes/changes-tab';
import { ChecklistTab } from '../checklist/checklist-tab';
import { ElementsTab } from '../elements/elements-tab';
import { FindingDrawer } from '../findings/finding-drawer';
import { FindingsTab } from '../findings/findings-tab';
import { useSay } from '../shell/language';
import { Tab } from '../ui/controls';
import { Pending } from '../ui/feedback';
import { ConclusionTab } from './conclusion-tab';
import { elementOfPath, ReviewContext } from './context';
import { LogTab } from './log-tab';
import { Objections } from './objections';
import { ReviewHeader } from './review-header';

export function ReviewScreen({ id }: { id: string }): ReactNode {
  const say = useSay();
  const asked = useAsk(OverviewDocument, { id }, { keepsLast: true });
  const [shown, showFinding] = useState<{ element: string; rule: string }>();
  const audit = asked.data?.audit;
  if (!asked.data) return <Pending query={asked} />;
  if (!audit?.review || !audit.revision) return <p>{say('Такой проверки нет.', 'There is no such audit.')}</p>;
  const { review, revision } = audit;
  const [{ counts, isCurrent, signOff, returned }, { project }] = [review, revision];
  const isOpen = isCurrent && !signOff && !returned && !project.isArchived;
  return (
    <ReviewContext value={{ auditId: id, revisionId: revision.id, project, counts, isCurrent, isOpen, showFinding }}>
      <ReviewHeader
        {...{ review, revision, notices: audit.notices }}
        areRulesNewer={audit.rulesVersion !== asked.data.rulesVersion}
      />
      {counts.objections > 0 && <Objections />}
      <nav className="tabs" aria-label={say('Проверка', 'Review')}>
        <Tab to="/">{say('Результаты', 'Findings')}</Tab>
        <Tab to="/checklist">
          {say('Чек-лист', 'Checklist')}{' '}
          <b>
            {counts.questions - counts.manual}/{counts.questions}
          </b>
        </Tab>
        <Tab to="/elements">{say('Элементы', 'Elements')}</Tab>
        {(audit.changes ?? !isCurrent) && <Tab to="/changes">{say('Изменения', 'Changes')}</Tab>}
        <Tab to="/log">{say('Журнал', 'Log')}</Tab>
        <Tab to="/conclusion">{say('Подпись и отчёты', 'Sign-off and reports')}</Tab>
      </nav>
      <Switch>
        <Route path="/checklist" component={ChecklistTab} />
        <Route path="/elements/:element?">
          {({ element }) => <ElementsTab element={elementOfPath(element ?? '')} />}
        </Route>
        <Route path="/changes">
          <ChangesTab rulesVersion={audit.rulesVersion} previousId={audit.changes?.since.id} />
        </Route>
        <Route path="/log" component={LogTab} />
        <Route path="/conclusion">
          <ConclusionTab review={review} />
        </Route>
        <Route component={FindingsTab} />
      </Switch>
      {shown && <FindingDrawer {...shown} onClose={() => showFinding(undefined)} />}
    </ReviewContext>
  );
}
