import { readFileSync } from 'node:fs';
import { findSections } from '@normcheck/catalogue';
import { changedDocument, parsePath, valueAt } from '@normcheck/project';
import { parse } from 'yaml';
import { auditOf } from '../support/designs';
import { load } from '../support/findings';

const [SLAB, BEAM, ROOF, FLIGHT] = ['composite-slab', 'composite-beam', 'roof-deck', 'stair-flight'];
const elementWith = (kind, path, value) => ({
  id: 'Э1',
  kind,
  ...parsePath(path).reduceRight((inner, key) => ({ [key]: inner }), value),
});
const readAs = (kind, path, value) => valueAt(load([elementWith(kind, path, value)]).elements[0], parsePath(path));

function refusal(kind, path, value) {
  try {
    return `read as ${JSON.stringify(readAs(kind, path, value))}`;
  } catch ({ problems }) {
    return problems[0].message.en;
  }
}

const ONE_IN_FIVE = expect.closeTo(11.31, 2);

test.each([
  [SLAB, 'deck.profile', 'Профлист Н75-750-0,8 ГОСТ 24045-2016', 'Н75-750-0,8'],
  [SLAB, 'deck.profile', 'профилированный настил СКН90Z-1000-1,0 по СТО 57398459-18-2006', 'СКН90Z-1000-1,0'],
  [ROOF, 'deck.profile', 'С44-1000-0,7', 'С44-1000-0,7'],
  [ROOF, 'deck.profile', 'Н153-850-1,2 (ГОСТ 24045)', 'Н153-850-1,2'],
  [SLAB, 'concrete.class', 'бетон кл. В25 W4 F100', 'В25'],
  [SLAB, 'concrete.class', 'БСТ В22,5 П3 F₁150 W6 ГОСТ 7473-2010', 'В22,5'],
  [FLIGHT, 'concrete.class', 'Бетон тяжёлый класса C20/25', 'C20/25'],
  [BEAM, 'steel.grade', 'С255-4', 'С255'],
  [BEAM, 'steel.grade', 'сталь С345-3 ГОСТ 27772-2015', 'С345'],
  [BEAM, 'steel.grade', 'S355J2+N EN 10025-2', 'S355'],
  [SLAB, 'mesh.class', 'А500С ГОСТ 34028-2016', 'А500С'],
  [SLAB, 'mesh.diameter', 'Ø8', 8],
  [SLAB, 'topBars.diameter', 'ф 12 мм', 12],
  [SLAB, 'mesh.spacing', 'шаг 200', 200],
  [SLAB, 'mesh.spacing', '200х200', 200],
  [SLAB, 'mesh.spacing', 'яч. 15×15 см', 150],
  [SLAB, 'thickness', 'δ=150', 150],
  [SLAB, 'deck.thickness', 't = 0,8 мм', 0.8],
  [BEAM, 'span', 'L=6 м', 6000],
  [SLAB, 'spans', '3х3000', [3000, 3000, 3000]],
  [SLAB, 'spans', '2,4 + 2×3 м', [2400, 3000, 3000]],
  [ROOF, 'spans', ['2x3000', 1500], [3000, 3000, 1500]],
  [ROOF, 'slope', '1:5', ONE_IN_FIVE],
  [ROOF, 'slope', 'i=20 %', ONE_IN_FIVE],
  [ROOF, 'slope', 'i = 0,2', ONE_IN_FIVE],
  [ROOF, 'slope', '200 ‰', ONE_IN_FIVE],
  [FLIGHT, 'steps', '10 шт.', 10],
  [SLAB, 'deck.profile', 'Проф. лист Н-75х750х0,8 оц.', 'Н75-750-0,8'],
  [SLAB, 'deck.profile', 'Н75-750 t=0,8', 'Н75-750-0,8'],
  [SLAB, 'concrete.class', 'В25 (М350) F1 150', 'В25'],
  [SLAB, 'mesh.class', 'А-III (А400)', 'А-III'],
  [BEAM, 'steel.grade', 'С-345 (09Г2С)', 'С345'],
  [SLAB, 'spans', '3000×2+2400', [3000, 3000, 2400]],
  [SLAB, 'spans', '2 по 3 м', [3000, 3000]],
  [SLAB, 'loads.imposed', '400 даН/м²', 4],
  [ROOF, 'slope', '1/5', ONE_IN_FIVE],
])('of a %s, %s %j is %j', (kind, path, written, value) => expect(readAs(kind, path, written)).toEqual(value));

test.each([
  [SLAB, 'concrete.class', 'бетон лёгкий В25'],
  [SLAB, 'concrete.class', 'В25 D1600'],
  [SLAB, 'concrete.class', 'В25/В30'],
  [BEAM, 'steel.grade', 'С355Б-1'],
  [BEAM, 'steel.grade', 'С245-С345'],
  [SLAB, 'mesh.spacing', '200х150'],
  [SLAB, 'mesh.spacing', '20х200'],
  [SLAB, 'mesh.spacing', 'Ø200'],
  [SLAB, 'mesh.diameter', '2Ø8'],
  [SLAB, 'thickness', 'шаг 150'],
  [SLAB, 'thickness', '150х150'],
  [SLAB, 'spans', '3000х6000'],
  [BEAM, 'span', '2х3000'],
  [ROOF, 'slope', 'i=2'],
  [ROOF, 'slope', '1:0'],
  [BEAM, 'section.name', 'I 16П'],
  [BEAM, 'section.name', '[30Б1'],
  [BEAM, 'section.name', '2[16П'],
  [BEAM, 'section.name', '30Б1 ГОСТ 8240-97'],
  [FLIGHT, 'stringers.section.name', 'Труба 140х5'],
  [FLIGHT, 'stringers.section.name', 'Гн.[100х50х4'],
])('of a %s, %s %j is refused', (kind, path, written) => expect(refusal(kind, path, written)).not.toContain('read as'));

test.each([
  ['I 30Б1 ГОСТ 26020-83', undefined, ['gost-26020', 'i-beam', 296]],
  ['Двутавр 30Б1 СТО АСЧМ 20-93', 'ГОСТ 26020', ['sto-aschm-20', 'i-beam', 298]],
  ['30Б1', 'СТО АСЧМ 20-93', ['sto-aschm-20', 'i-beam', 298]],
  ['20К1', undefined, ['gost-r-57837', 'i-beam', 196]],
  ['I №30', undefined, ['gost-8239', 'i-beam', 300]],
  ['[16П', undefined, ['gost-8240', 'channel', 160]],
  ['Швеллер 22П ГОСТ 8240-97', undefined, ['gost-8240', 'channel', 220]],
  ['Гн.100х5', undefined, ['gost-30245', 'tube', 100]],
  ['Тр. 120х80х4', undefined, ['gost-30245', 'tube', 120]],
  ['□ 80×80×4', undefined, ['gost-30245', 'tube', 80]],
  ['IPE 400', undefined, ['en-10365', 'i-beam', 400]],
  ['HE 200 A', undefined, ['en-10365', 'i-beam', 190]],
])('the section %s, by %s, is %j', (name, standard, expected) =>
  expect(findSections(name, standard).map(({ source, shape, height }) => [source, shape, height])).toEqual([expected]),
);

test.each([
  [SLAB, 'concrete.class', 'М300', 'B22.5'],
  [SLAB, 'concrete.class', 'В29', 'B25'],
  [BEAM, 'steel.grade', 'С344', 'С245'],
  [SLAB, 'mesh.class', 'А490', 'A400'],
  [FLIGHT, 'stringers.section.name', '17П', '16П'],
  [FLIGHT, 'stringers.section.name', '[16', '16У'],
  [FLIGHT, 'stringers.section.name', '16Э', undefined],
  [BEAM, 'section.name', '9Б1', undefined],
  [BEAM, 'section.name', '30Ш', undefined],
  [BEAM, 'section.name', '20 ГОСТ 8240-97', '20У'],
  [FLIGHT, 'stringers.section.name', '][16П', undefined],
  [FLIGHT, 'stringers.section.name', 'Гн.[100х50х4', undefined],
])('of a %s, the hint for %s %s is %s: never another shape, nor a stronger product', (kind, path, written, hint) =>
  expect(/did you mean "(.*)"/.exec(refusal(kind, path, written))?.[1]).toBe(hint),
);

test('one span of a run can be edited', () => {
  const document = { elements: [elementWith(SLAB, 'spans', '3х3000')] };
  const { elements } = changedDocument(document, load(document.elements).elements, [
    { element: 'Э1', set: { 'spans[1]': 2500 } },
  ]);
  expect(load(elements).elements[0].spans).toEqual([3000, 2500, 3000]);
});

test('the audit says what each name was taken for', async () => {
  const said = async (file) =>
    (await auditOf(parse(readFileSync(`test/faults/files/${file}.yaml`, 'utf8')))).notices.find(
      ({ code }) => code === 'taken-for',
    ).message.en;
  expect(await said('channel-hint')).toContain('16 — I-beam 160 × 81, GOST 8239; 16У — channel 160 × 64, GOST 8240');
  expect(await said('designations')).toContain('бетон кл. В25 — В25');
});

test('a name beside all four sizes stays a label, though the catalogue now has it twice', () => {
  const section = { name: 'I 30Б1', height: 300, flangeWidth: 150, flangeThickness: 8, webThickness: 6 };
  expect(readAs(BEAM, 'section', section)).toEqual(section);
});
