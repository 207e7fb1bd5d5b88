import type { FailureMode } from '../definition';

export const failureModes: FailureMode[] = [
  { mode: 'Bending of a concrete flight', rules: ['stairs/2.1/bending'] },
  {
    mode: 'Brittle failure for want of steel',
    rules: ['soundness/mode/flight-least-steel', 'soundness/mode/flight-bar-spacing'],
  },
  {
    mode: 'Shear of a concrete flight',
    rules: ['stairs/2.1/shear', 'stairs/2.1/stirrup-spacing', 'soundness/mode/flight-stirrups'],
  },
  {
    mode: 'Bending, buckling and shear of a stringer',
    rules: ['stairs/3/*', 'stairs/3.1/stringer-strength', 'soundness/mode/stringer-shear'],
  },
  {
    mode: 'Failure of a step',
    rules: ['soundness/mode/steel-steps', 'soundness/mode/step-flat', 'soundness/mode/concrete-steps'],
  },
  {
    mode: 'The flight slips off its bearing, or its inserts pull out',
    rules: ['stairs/1/bearing', 'stairs/1/inserts', 'stairs/1/insert-anchorage'],
  },
  { mode: 'Deflection', rules: ['stairs/2.1/deflection', 'stairs/3.1/stringer-deflection'] },
  { mode: 'Vibration', rules: ['stairs/1/frequency'] },
  {
    mode: 'Cracking, corrosion and heat',
    rules: ['stairs/2.1/crack-width', 'stairs/G.1/*', 'soundness/input/flight-temperature', 'soundness/input/cold'],
  },
  {
    mode: 'People fall, or cannot escape',
    rules: [
      'stairs/1/step-count',
      'stairs/1/equal-steps',
      'stairs/1/pace',
      'stairs/1/safety',
      'stairs/1/step-size',
      'stairs/1/railing',
      'stairs/A.1/*',
    ],
  },
  { mode: 'Its steps cannot be walked on', rules: ['soundness/mode/step-size'] },
  { mode: 'A vertical ladder gives way, or cannot be climbed', rules: ['soundness/mode/ladder-*'] },
  { mode: 'An unfavourable input is left out', rules: ['soundness/input/unread'] },
  { mode: 'It disagrees with the elements that it meets', rules: ['soundness/agree/*'] },
  { mode: 'Its parts do not fit', rules: ['soundness/fit/*'] },
  { mode: 'A stated figure flatters it', rules: ['soundness/override/*'] },
];
