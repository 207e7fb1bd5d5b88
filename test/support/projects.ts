export const projectOf = (elements, rest = {}) => ({
  formatVersion: 1,
  name: 'Проект',
  standards: ['sto-0047'],
  elements,
  ...rest,
});

const slab = (fields) => ({ id: 'П1', kind: 'composite-slab', ...fields });
export const oneSlab = (fields, rest) => projectOf([slab(fields)], rest);

/** The input errors that every interface must refuse: the text, then the code, path and cause expected. */
export const BAD_INPUTS = [
  ['broken JSON', '{\n  "formatVersion": 1,\n  "name": "x" "elements": []\n}', 'syntax', '', /expected a comma/],
  [
    'an unknown field',
    JSON.stringify(oneSlab({ thicknes: 130 })),
    'unknown-field',
    'elements[0].thicknes',
    /did you mean "thickness"/,
  ],
  [
    'a span in metres',
    JSON.stringify(oneSlab({ spans: [3000, 6] })),
    'implausible-value',
    'elements[0].spans[1]',
    /did you mean "6 m"/,
  ],
  [
    'a dangling slab id',
    JSON.stringify(projectOf([slab(), { id: 'Б1', kind: 'composite-beam', slab: 'П2' }])),
    'dangling-reference',
    'elements[1].slab',
    /no element "П2"; did you mean "П1"/,
  ],
];
