import type { FailureMode } from '../definition';

export const failureModes: FailureMode[] = [
  {
    mode: 'Bending, shear, deflection and cracking of the slab',
    rules: ['stairs/1/landing-thickness', 'stairs/2.2.1/*', 'soundness/mode/landing-slab'],
  },
  { mode: 'Bending, shear, deflection and cracking of a rib', rules: ['stairs/2.2.2/*', 'stairs/2.2.3/*'] },
  {
    mode: 'Brittle failure for want of steel',
    rules: [
      'soundness/mode/landing-least-steel',
      'soundness/mode/light-mesh',
      'soundness/mode/rib-least-steel',
      'soundness/mode/landing-bar-spacing',
    ],
  },
  { mode: 'The ledge under the flights breaks off', rules: ['soundness/mode/ledge', 'soundness/mode/stringer-ledge'] },
  {
    mode: 'Bending, shear and deflection of a steel beam',
    rules: ['stairs/1/landing-beam-*', 'soundness/mode/landing-beam-shear'],
  },
  { mode: 'Crushing of the wall under a beam', rules: ['stairs/1/wall-seat'] },
  { mode: 'Corrosion and heat', rules: ['stairs/G.1/*', 'soundness/input/temperature', 'soundness/input/cold'] },
  { mode: 'People cannot escape', rules: ['stairs/1/landing-width'] },
  { mode: 'An unfavourable input is left out', rules: ['soundness/input/unread'] },
  { mode: 'It disagrees with the elements that it meets', rules: ['soundness/agree/*'] },
  { mode: 'Its parts do not fit', rules: ['soundness/fit/*'] },
  { mode: 'A stated figure flatters it', rules: ['soundness/override/*'] },
];
