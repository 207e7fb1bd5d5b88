import type { FailureMode } from '../definition';

export const failureModes: FailureMode[] = [
  { mode: 'A layout in which it cannot act', rules: ['sto-0043/8.1.*'] },
  {
    mode: 'Shear of the fasteners on the supports and edges',
    rules: ['sto-0043/8.3.2/*', 'sto-0043/8.4.1/*', 'sto-0043/8.4.3/*'],
  },
  { mode: 'Shear of the seams', rules: ['sto-0043/8.3.3/*', 'sto-0043/8.4.2/*'] },
  { mode: 'Shear and buckling of the sheet', rules: ['soundness/mode/sheet-shear'] },
  { mode: 'Overload of the chords', rules: ['sto-0043/8.3.4/*'] },
  { mode: 'Deflection and sway', rules: ['sto-0043/8.3.6/*', 'sto-0043/8.3.7/*'] },
  { mode: 'Weakening by an opening', rules: ['sto-0043/8.4.4/*', 'soundness/mode/diaphragm-opening'] },
  { mode: 'An unfavourable input is left out', rules: ['soundness/input/unread', 'soundness/input/roof-importance'] },
  { mode: 'It disagrees with the elements that it meets', rules: ['soundness/agree/*'] },
  { mode: 'Its parts do not fit', rules: ['soundness/fit/*'] },
  { mode: 'A stated figure flatters it', rules: ['soundness/override/*'] },
];
