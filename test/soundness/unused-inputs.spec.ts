import { readdirSync, readFileSync } from 'node:fs';
import { plainFinding, unusedInputsOf } from '@normcheck/audit';
import { InvalidProjectError, KINDS, parsePath, parseProject, valueAt } from '@normcheck/project';
import { parse } from 'yaml';
import { INDUSTRIAL, SERIES } from '../support/command';
import { auditOf, changed, readDesign } from '../support/designs';

/** Each element by itself, its defaults written out, with those that it names or that name it. */
function hostsIn(design) {
  const elements = JSON.parse(JSON.stringify(parseProject({ data: design }).elements));
  const names = (element, { id }) => JSON.stringify({ ...element, id: undefined }).includes(`"${id}"`);
  const withNamed = (some) => {
    const more = elements.filter((each) => some.includes(each) || some.some((user) => names(user, each)));
    return more.length > some.length ? withNamed(more) : some;
  };
  return elements.map((element) => {
    const related = withNamed(elements.filter((each) => each === element || names(each, element)));
    return { element, design: { ...design, defaults: undefined, checklist: undefined, elements: related } };
  });
}

const names = readdirSync('test/faults/designs').map((file) => file.replace('.yaml', ''));
const hosts = [
  ...names.filter((name) => name.startsWith('sound')).map(readDesign),
  ...[SERIES, INDUSTRIAL].map((file) => parse(readFileSync(file, 'utf8'))),
  ...names.filter((name) => !name.startsWith('sound')).map(readDesign),
].flatMap(hostsIn);

function leavesOf(info, path) {
  if (info.type === 'list') return leavesOf(info.item, `${path}[0]`);
  if (info.type !== 'group') return [{ path, info }];
  return Object.entries(info.fields).flatMap(([key, field]) => leavesOf(field, path ? `${path}.${key}` : key));
}

const NAMES = [
  [/concrete\.class$/, ['B15', 'B30']],
  [/class$/i, ['A240', 'A400']],
  [/grade$/, ['С235', 'С345']],
  [/profile$/, ['Н75-750-0,8', 'Н60-845-0,7']],
  [/section\.name$/, ['20Б1', '30Б1', '10У', '20У']],
  [/standard$/, ['ГОСТ 26020', 'ГОСТ Р 57837']],
];

function valuesFor({ path, info }, present) {
  if (info.type === 'boolean') return [true, false];
  if (info.type === 'string')
    return info.choices ? Object.keys(info.choices) : (NAMES.find(([name]) => name.test(path))?.[1] ?? ['А', 'Б']);
  const [least, most] = info.range;
  const usual = present || Math.round(Math.sqrt(Math.max(least, 1) * most));
  return [usual, 2 * usual, Math.ceil(usual / 2), least, most].map((value) => Math.min(most, Math.max(least, value)));
}

const UNREAD = 'soundness/input/unread';

/** Nothing where the value is no valid input. */
async function outcomeOf({ element, design }, path, value) {
  try {
    const audit = await auditOf(changed(design, { [element.id]: { [path]: value } }));
    const listed = unusedInputsOf(audit).find((each) => each.element === element.id)?.fields ?? [];
    return {
      isListed: listed.includes(path) || listed.includes(path.replace(/\[0]$/, '')),
      findings: JSON.stringify(
        audit.findings.filter(({ rule }) => rule !== UNREAD).map((finding) => plainFinding(finding, 'en')),
      ),
    };
  } catch (error) {
    if (error instanceof InvalidProjectError) return undefined;
    throw error;
  }
}

/** What is wrong with a field in one design, if anything. */
async function faultIn(host, leaf) {
  const keys = parsePath(leaf.path);
  const present = valueAt(host.element, keys);
  let first;
  for (const value of new Set([present ?? [], valuesFor(leaf, present), null].flat())) {
    const outcome = await outcomeOf(host, leaf.path, value);
    if (!outcome || !first) first ??= outcome;
    else if (outcome.findings !== first.findings)
      return first.isListed && outcome.isListed ? 'is listed as unused, yet changes a finding' : undefined;
    else if (first.isListed && outcome.isListed) return undefined;
  }
  return first?.isListed ? undefined : IDLE;
}

const [IDLE, MOST_HOSTS] = ['changes no finding, and is not listed', 8];

/** A field may be read in one design without deciding anything there, so an idle one is tried in others. */
async function faultOf(kind, leaf) {
  const keys = parsePath(leaf.path);
  const ofKind = hosts.filter(({ element }) => element.kind === kind);
  const giving = (depth) => ofKind.filter(({ element }) => valueAt(element, keys.slice(0, depth)) !== undefined);
  const likeliest = new Set([
    ...keys.flatMap((_, index) => giving(keys.length - index).slice(0, MOST_HOSTS)),
    ...ofKind,
  ]);
  for (const host of [...likeliest].slice(0, 2 * MOST_HOSTS)) {
    const fault = await faultIn(host, leaf);
    if (fault !== IDLE) return fault;
  }
  return IDLE;
}

/** These pick an entry of a table or a group of elements, and another value picks the same figures or is refused. */
const SELECTORS = /^(support\.shape|building\.(name|fireClass)|\w+\.section\.standard)$/;
const NOT_INPUTS = /^(id|kind|standards\[0]|loads\.layers\[0]\.name)$/;

test.each(Object.keys(KINDS))(
  'every field of a %s changes a finding or is listed as unused',
  async (kind) => {
    const leaves = leavesOf(KINDS[kind].info, '').filter(({ path }) => !NOT_INPUTS.test(path));
    const faults = [];
    for (const { path, info } of leaves) {
      // A layer has a weight or a thickness, and in the designs the second has the thickness.
      const fault = await faultOf(kind, {
        info,
        path: path.replace(/layers\[0](?=\.(thickness|unitWeight))/, 'layers[1]'),
      });
      if (fault && !(fault === IDLE && SELECTORS.test(path))) faults.push(`${path} ${fault}`);
    }
    expect(leaves.length).toBeGreaterThan(20);
    expect(faults).toEqual([]);
  },
  600_000,
);

describe('an input that no check reads', () => {
  const floor = (standard, fields) =>
    changed({ ...readDesign('sound-beam-camber'), standards: [standard] }, { П1: fields });

  test('is listed for its element, and in one notice', async () => {
    const audit = await auditOf(floor('sto-0047', {}));
    const { fields } = unusedInputsOf(audit).find(({ element }) => element === 'П1');
    expect(fields).toEqual(expect.arrayContaining(['deck.m', 'deck.k', 'longitudinalShearMethod']));
    expect(fields).not.toContain('thickness');
    expect(audit.notices.filter(({ code }) => code === 'unused-input')).toHaveLength(1);
    expect(audit.verdict).toBe('compliant');
  });

  test.each([
    ['sto-035', { 'loadFactors.imposed': 2 }],
    ['sto-0047', { 'loadFactors.variable': 2 }],
    ['sto-035', { 'concrete.workingFactor': 0.5 }],
    ['sto-035', { 'concrete.chlorides': true }],
  ])('stops the verdict under %s if it is unfavourable: %j', async (standard, fields) => {
    const { verdict, findings } = await auditOf(floor(standard, fields));
    expect([verdict, findings.find(({ rule }) => rule === UNREAD)?.status]).toEqual(['incomplete', 'manual']);
  });
});
