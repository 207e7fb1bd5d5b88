import type { FailureMode } from '../definition';

export const failureModes: FailureMode[] = [
  { mode: 'Bending and deflection of the plate', rules: ['stairs/3.2.1/*'] },
  {
    mode: 'Bending, buckling and shear of a beam',
    rules: [
      'stairs/3/*',
      'stairs/3.2.2/beam-strength',
      'soundness/mode/platform-beam-shear',
      'soundness/mode/loose-plate',
    ],
  },
  {
    mode: 'Deflection of a beam, and under the frequent load',
    rules: ['stairs/3.2.2/beam-deflection', 'soundness/mode/platform-frequent'],
  },
  { mode: 'Vibration', rules: ['soundness/mode/platform-frequency'] },
  { mode: 'Buckling of a post', rules: ['stairs/3.2.3/*', 'soundness/mode/post-slenderness'] },
  { mode: 'An unfavourable input is left out', rules: ['soundness/input/unread'] },
  { mode: 'It disagrees with the elements that it meets', rules: ['soundness/agree/*'] },
  { mode: 'A stated figure flatters it', rules: ['soundness/override/*'] },
];
