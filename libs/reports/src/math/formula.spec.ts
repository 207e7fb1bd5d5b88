import { readFileSync } from 'node:fs';
import { auditProject, loadProject, loadRulebook } from '@normcheck/audit';
import { readSource } from '@normcheck/project';
import { equationPieces, parseFormula } from './formula';

const FUNCTIONS = { min: 'Math.min', max: 'Math.max', ln: 'Math.log', sin: 'sine', arctg: 'arctangent', π: 'Math.PI' };
const SIGNS = { '−': '-', '·': '*', ';': ',', '⌊': 'Math.floor(1e-9+', '⌋': ')', '√': 'Math.sqrt', '∛': 'Math.cbrt' };

/** What a reader would compute from the typeset formula. */
const asScript = (parts) =>
  parts
    .map((part) => {
      if (part.type === 'fraction') return `((${asScript(part.above)})/(${asScript(part.below)}))`;
      if (part.type === 'root') return `Math.${part.degree ? 'cbrt' : 'sqrt'}(${asScript(part.of)})`;
      if (part.type === 'power') return `((${asScript(part.base)})**${part.exponent})`;
      if (part.type === 'brackets') return `(${asScript(part.of)})`;
      return SIGNS[part.text] ?? FUNCTIONS[part.text ?? part.base] ?? part.text.replace('−', '-');
    })
    .join(' ');
const evaluate = (parts) =>
  new Function('sine', 'arctangent', `return ${asScript(parts)}`)(
    (degrees) => Math.sin((degrees * Math.PI) / 180),
    (slope) => (Math.atan(slope) * 180) / Math.PI,
  );

test.each(['office-building', 'industrial-building', 'stairs-residential', 'stairs-boiler-platform', 'test-series'])(
  'every step of %s, as typeset, still gives its result',
  async (name) => {
    const rulebook = loadRulebook();
    const { findings } = await auditProject(
      loadProject(readSource(readFileSync(`seeds/projects/${name}.yaml`)), rulebook),
      rulebook,
    );
    const steps = new Map(findings.flatMap((finding) => finding.steps).map((step) => [step.substitution, step]));
    const wrong = [...steps.values()]
      .filter(({ substitution }) => !/\bf\(/.test(substitution))
      .filter(({ substitution, result }) => {
        const broken = equationPieces({ symbol: 'x', formula: substitution, substitution }, 'result')
          .flat()
          .slice(2, -2);
        return [parseFormula(substitution), broken].some(
          (parts) => !(Math.abs(evaluate(parts) - result) <= 0.002 * Math.abs(result) + 1e-6),
        );
      });
    expect([steps.size > 20, wrong]).toEqual([true, []]);
  },
);

test('a symbol has its index, and a slash inside one divides nothing', () => {
  expect(parseFormula('Mpl,a / Ab/n')).toEqual([
    {
      type: 'fraction',
      above: [{ type: 'symbol', base: 'M', index: 'pl,a' }],
      below: [{ type: 'word', text: 'Ab/n' }],
    },
  ]);
});
