import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { CORRECTED } from './command';
import { projectOf } from './projects';

export const BEARING = 'sto-0047/6.5/end-bearing';
export const FROST = 'sto-0047/4.2/frost-resistance';
export const FIRE = 'sto-0047/4.2/fire-rating';

const { defaults } = parse(readFileSync(CORRECTED, 'utf8'));

/** Sound slabs П1, П2 and so on, but for the fields given. Each has two questions, FROST and FIRE. */
export const slabs = (...each) =>
  projectOf(
    each.map((fields, index) => ({ id: `П${index + 1}`, kind: 'composite-slab', ...fields })),
    { defaults },
  );

const literal = (name, value) => (name === 'answer' ? value : JSON.stringify(value));

/** Submits a project. An action on its review gives "done", or the code of the refusal. */
export async function reviewed(api, project, projectId) {
  const { submitProject: revision } = await api.data(
    'mutation ($project: JSON!, $projectId: ID) { submitProject(project: $project, projectId: $projectId) { id project { id } audit { id } } }',
    { project, projectId },
  );
  const { id } = revision.audit;
  const read = async (fields) => (await api.data(`{ audit(id: ${id}) { review { ${fields} } } }`)).audit.review;
  const act = async (mutation, args = {}, actor = api) => {
    const written = Object.entries(args).map(([name, value]) => `${name}: ${literal(name, value)}`);
    const { errors } = await actor.send(`mutation { ${mutation}(auditId: ${id} ${written}) { __typename } }`);
    return errors?.[0].extensions.code ?? 'done';
  };
  return {
    id,
    revisionId: revision.id,
    projectId: revision.project.id,
    read,
    act,
    answer: (rule, args, actor) => act('answerChecklistItem', { rule, answer: 'PASS', ...args }, actor),
    waive: (element, rule, reason = 'Accepted', actor) => act('waiveFinding', { element, rule, reason }, actor),
    resubmit: (next) => reviewed(api, next, revision.project.id),
    states: async (rule) =>
      (
        await read(`items(rule: "${rule}") { nodes { state isQuestion answer { isStale } waiver { isStale } } }`)
      ).items.nodes.map(({ state, answer, waiver }) => state + (answer?.isStale || waiver?.isStale ? ' stale' : '')),
  };
}
