import { Links } from './links';

const elements = [
  { id: 'П1', kind: 'composite-slab' },
  { id: 'Б1', kind: 'composite-beam', slab: 'П1' },
  { id: 'ЛМ1', kind: 'stair-flight', upperLanding: 'ЛП1' },
  { id: 'ЛП1', kind: 'stair-landing' },
  ...['А', 'А', 'Б'].map((name, index) => ({ id: `Д${index + 1}`, kind: 'diaphragm', building: { name } })),
  ...['Н60', 'Н60', 'Н60', 'Н60', 'Н75'].map((profile, index) => ({
    id: `Н${index + 1}`,
    kind: 'roof-deck',
    deck: { profile },
  })),
];
const links = new Links(elements);
const idsOf = (some) => some.map(({ id }) => id);

test.each([
  ['П1', ['П1', 'Б1']],
  ['Б1', ['Б1']],
  ['ЛМ1', ['ЛМ1', 'ЛП1']],
  ['ЛП1', ['ЛП1']],
  ['Д1', ['Д1', 'Д2']],
])('a change of %s may change the findings of %j', (id, affected) => {
  expect(idsOf(links.affectedBy([links.find(id)]))).toEqual(affected);
});

test('two roof decks of each sheet stand for the rest', () => {
  expect(idsOf(links.connectedWith([links.find('Н4')]))).toEqual(['Н4', 'Н1', 'Н2', 'Н5']);
});
