import type { FailureMode } from '../definition';

export const failureModes: FailureMode[] = [
  { mode: 'Bending under snow or suction', rules: ['sto-0043/4.3/*', 'sto-0043/6.2/*'] },
  { mode: 'Shear in the webs', rules: ['soundness/mode/roof-web-shear'] },
  {
    mode: 'Buckling and crippling of the webs over the supports',
    rules: [
      'sto-0043/6.4/*',
      'sto-0043/6.6/*',
      'soundness/mode/roof-end-crippling',
      'soundness/mode/roof-inner-crippling',
    ],
  },
  { mode: 'The deck slips off a support', rules: ['soundness/mode/roof-bearing'] },
  {
    mode: 'Deflection',
    rules: ['sto-0043/6.3/*', 'soundness/mode/roof-uplift-deflection', 'soundness/mode/roof-ponding'],
  },
  { mode: 'The screws do not hold', rules: ['sto-0043/7.1.*'] },
  { mode: 'The nails do not hold', rules: ['sto-0043/7.2.*'] },
  { mode: 'It disagrees with the other decks', rules: ['soundness/agree/*'] },
  { mode: 'The side laps open', rules: ['sto-0043/7.3.3/*'] },
  {
    mode: 'Corrosion, heat, and a use outside the standard',
    rules: [
      'sto-0043/1/*',
      'sto-0043/4.1/*',
      'sto-0043/4.4/*',
      'soundness/input/roof-temperature',
      'soundness/input/cold',
    ],
  },
  { mode: 'A wide flange of the sheet sags between its webs', rules: ['soundness/mode/wide-flange'] },
  { mode: 'An unfavourable input is left out', rules: ['soundness/input/unread', 'soundness/input/importance'] },
  { mode: 'Its parts do not fit', rules: ['soundness/fit/*'] },
  { mode: 'A stated figure flatters it', rules: ['soundness/override/*'] },
];
