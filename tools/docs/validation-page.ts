import { formatNumber } from '@normcheck/project';
import { publishedBeamFigures, studTableFigures } from '../validation/beams';
import { deckTableDifferences } from '../validation/deck-tables';
import { eurocodeSlabFigures } from '../validation/eurocode-slabs';
import type { Figure } from '../validation/figure';
import { limitLoads } from '../validation/roof-decks';
import { russianSlabFigures } from '../validation/russian-slabs';
import { stairFigures } from '../validation/stairs';
import { code, GENERATED, page, table } from './markdown';

function percent(share: number | undefined): string {
  if (share === undefined) return '';
  const rounded = Math.round(1000 * share) / 10;
  return `${rounded > 0 ? '+' : ''}${(rounded + 0).toFixed(1)} %`.replace('-', '−');
}

function figureTable(figures: readonly Figure[]): string {
  return table([
    ['Source', 'Quantity', 'Printed', 'By hand', 'Ours', 'Ours against the print', 'Why'],
    ...figures.map(({ source, quantity, unit, printed, right, ours, reason }) => [
      source,
      unit ? `${quantity} [${unit}]` : quantity,
      String(printed),
      String(right ?? ''),
      formatNumber(ours, 'en'),
      percent(ours / printed - 1),
      reason ?? '',
    ]),
  ]);
}

function deckTable(): string {
  return table([
    ['Sheet', 'Gross I', 'Gross W', 'App. А, wide', 'App. А, narrow', 'GOST, wide', 'GOST, narrow'],
    ...deckTableDifferences().map(({ name, inertia, modulus, appendix, gost }) => [
      name,
      ...[inertia, modulus, appendix.wide, appendix.narrow, gost.wide, gost.narrow].map(percent),
    ]),
  ]);
}

async function limitLoadTable(): Promise<string> {
  return table([
    ['Sheet', 'Implied [kPa]', 'Ours [kPa]', 'Difference', 'Governed by'],
    ...(await limitLoads()).map(({ name, implied, ours, governs, isWebUnchecked }) => [
      name,
      implied.toFixed(2),
      ours.toFixed(2),
      percent(ours / implied - 1),
      isWebUnchecked ? `${governs}; the web is not in Table 3` : governs,
    ]),
  ]);
}

export async function validationPage(): Promise<string> {
  return page([
    GENERATED,
    '# Validation',
    `The figures that the standards print, beside normcheck's. ${code('tools/validation')} holds the inputs, and ` +
      `${code('test/calculations/validation.spec.ts')} holds each of ours to the print or, where that is wrong, to the value worked by hand. ` +
      'The hand values are a model’s work; no engineer has reviewed them.',
    '## Slabs: Appendix Б of СТО 57398459-035-2014',
    figureTable([...(await eurocodeSlabFigures()), ...(await russianSlabFigures())]),
    '## Studs: Tables 3 and 4 of СТО 0047-2005',
    'Table 4 takes Eb = 30 500 MPa for every class, and so does this comparison. An audit takes the modulus of the class (erratum 0047-i).',
    figureTable(studTableFigures()),
    '## A beam from outside the standards',
    'Example A.3 of *Steel Buildings in Europe, Multi-Storey Steel Buildings, Part 4*: IPE 270 in S355, 7.5 m long at 3 m, ' +
      'with 36 studs in a 120 mm slab. The figures are second-hand. Those for the stud follow from Ecm = 31 000 MPa, where ours is 31 476 by the formula.',
    figureTable(await publishedBeamFigures()),
    '## Roof decks: Table 1 of СТО 0043-2005',
    'The table gives each sheet’s mass, and that mass over its limit load on two spans of 3 m, or 4 m for Н114. It does not ' +
      'give the conditions. Ours are the wide flange up, bends of 5 mm, an 80 mm channel, and a design load 1.3 times the characteristic one.',
    await limitLoadTable(),
    [
      '- Where strength governs, an Ry of 2400 kgf/cm² (235 MPa) in place of the 250 MPa of 4.6 would take 6 % off ours.',
      '- The table implies about the section values for НС44 that Table 1 of СТО 0047 has, a fifth below those of GOST 24045.',
      '- A web thinner than any in Table 3 is left out here; an audit reports it as `manual`.',
    ].join('\n'),
    '## Stairs: the two designs of the manual',
    figureTable(await stairFigures()),
    'The conclusions are tests too. The flight is strong enough with two 10 mm bars but deflects too much, and passes with two of ' +
      '12 mm. The stringer 14У passes. The platform beam 8У is strong enough but deflects too much, and 10У passes.',
    'The text has lost these sizes, so they are assumed. Where they were chosen to suit a table, its agreement proves the sums and not the sizes.',
    table([
      ['Part', 'Assumed [mm]'],
      ['Ribs of the flight', '170 deep, 120 to 140 wide, with a cover of 20'],
      ['Landing', 'a span of 2700'],
      ['Wall rib', '200 deep, 80 to 100 wide'],
      ['Front rib', '350 deep, 100 to 120 wide, with a ledge of 75 × 100'],
      ['Steel step', 'a plate 210 wide'],
    ]),
    '## The section model against the deck tables',
    'How far the model is above each table. The gross values are those of Table 1 of СТО 0047 and Table 7.3 of СТО 035. The ' +
      'others are the modulus at the compressed flange at 2400 kgf/cm², by Appendix А of СТО 0047 and by GOST 24045.',
    deckTable(),
    [
      '- The model takes the centre line one thickness lower than the tables do, with V-shaped stiffeners and no laps or web ' +
        'steps, so it is mostly on the low side.',
      '- НС35 and НС44 have stiffeners that the catalogue does not describe, so the model is far below GOST 24045 for them.',
      '- Table 1 puts НС44 well below both GOST 24045 and its own outline. The table governs under СТО 0047, and caps the model elsewhere.',
      '- Wherever else a gross value is listed, the model supplies only the ratio of effective to gross.',
    ].join('\n'),
  ]);
}
