import type { FailureMode } from '../definition';

export const failureModes: FailureMode[] = [
  {
    mode: 'Bending and lateral buckling while concreting',
    rules: [
      'sto-0047/8.1/erection-stability',
      'sto-0047/8.11.1/*',
      'sto-035/10.2/*',
      'soundness/input/wet-point-loads',
    ],
  },
  {
    mode: 'Sagging, and local buckling of the section',
    rules: [
      'sto-0047/8.8/bending',
      'sto-0047/8.11.2/*',
      'sto-035/6.2.1/*',
      'sto-035/10.3.5/*',
      'sto-035/7.3/*',
      'soundness/input/brittle-steel',
    ],
  },
  {
    mode: 'Hogging over a support',
    rules: ['sto-0047/8.8/continuous-beam', 'sto-035/6.2.1.2/*', 'soundness/mode/beam-hogging'],
  },
  { mode: 'Shear in the web', rules: ['sto-0047/8.8/shear', 'sto-035/6.2.2/*'] },
  { mode: 'Crushing or buckling of the web under a point load', rules: ['soundness/mode/web-under-load'] },
  {
    mode: 'Too few connectors',
    rules: ['sto-0047/6.10/*', 'sto-0047/8.6/*', 'sto-0047/9.1.7/*', 'sto-035/6.3/*', 'sto-035/6.4/*'],
  },
  {
    mode: 'A stud does not develop its strength',
    rules: [
      'sto-0047/6.2/*',
      'sto-0047/6.6/*',
      'sto-0047/6.7/*',
      'sto-035/6.5/*',
      'sto-035/6.6.5.1/*',
      'sto-035/6.6.5.2/*',
      'sto-035/10.7.4/stud-diameter',
      'sto-035/10.7.4/density',
      'sto-035/10.7.5.2/*',
      'soundness/mode/stud-*',
    ],
  },
  {
    mode: 'An X-HVB does not develop its strength',
    rules: [
      'sto-0047/9.1.8/*',
      'sto-0047/9.1.9/*',
      'sto-0047/9.1.11/*',
      'sto-0047/9.1.12/*',
      'sto-0047/9.1.13/*',
      'soundness/mode/x-hvb-*',
    ],
  },
  {
    mode: 'Tension in the connectors',
    rules: ['sto-035/10.7.4/stud-tension', 'soundness/input/stud-tension', 'soundness/input/nailed-tension'],
  },
  {
    mode: 'Shear in the slab along the beam',
    rules: ['sto-035/6.6/*', 'sto-035/6.6.3/*', 'sto-035/10.7.5.1/*', 'soundness/mode/shear-along-beam'],
  },
  { mode: 'Splitting of the edge of the slab', rules: ['sto-035/6.6.5.3/*', 'soundness/mode/slab-edge'] },
  {
    mode: 'Deflection',
    rules: [
      'sto-0047/8.1/erection-deflection',
      'sto-0047/8.10.2/*',
      'soundness/mode/beam-service-deflection',
      'soundness/mode/beam-total-deflection',
    ],
  },
  { mode: 'Vibration', rules: ['soundness/mode/beam-frequency'] },
  { mode: 'Fatigue', rules: ['soundness/input/beam-fatigue'] },
  { mode: 'An unfavourable input is left out', rules: ['soundness/input/unread', 'soundness/input/importance'] },
  { mode: 'It disagrees with the elements that it meets', rules: ['soundness/agree/*'] },
  { mode: 'Its parts do not fit', rules: ['soundness/fit/*'] },
  { mode: 'A stated figure flatters it', rules: ['soundness/override/*'] },
];
