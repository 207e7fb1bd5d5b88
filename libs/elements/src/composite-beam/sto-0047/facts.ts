import { checkFacts, type FactDefinitions, type Named } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { BEAM_MOMENT, BEAM_SHEAR, DEGREE, ERECTION_MOMENT, RESISTANCE, SPAN } from '../../parts/labels';
import {
  bending,
  erectionDeflection,
  erectionStability,
  erectionStress,
  serviceDeflection,
  serviceStress,
  shear,
  totalDeflection,
} from './checks';
import { connectionDegree, reductionFactor } from './connection';

const STRENGTH: Named = ['resistance', 'Ry', 'Ry'];

export const sto0047Facts: FactDefinitions<Element> = {
  ...checkFacts('sto-0047.connection', connectionDegree, '', undefined, DEGREE),
  ...checkFacts('sto-0047.rib', reductionFactor, '', undefined, [
    'factor',
    'коэффициент для упора в гофре',
    'factor for a connector in a rib',
  ]),
  ...checkFacts(
    'sto-0047.erectionDeflection',
    erectionDeflection,
    'mm',
    ['value', 'прогиб балки при бетонировании', 'deflection of the beam while concreting'],
    SPAN,
  ),
  ...checkFacts(
    'sto-0047.erection',
    erectionStress,
    'MPa',
    ['stress', 'напряжение в балке при бетонировании', 'stress in the beam while concreting'],
    STRENGTH,
  ),
  ...checkFacts('sto-0047.stability', erectionStability, 'kN·m', ERECTION_MOMENT, [
    'resistance',
    'предельный момент по общей устойчивости',
    'buckling resistance',
  ]),
  ...checkFacts('sto-0047.bending', bending, 'kN·m', BEAM_MOMENT, RESISTANCE),
  ...checkFacts('sto-0047.shear', shear, 'kN', BEAM_SHEAR, RESISTANCE),
  ...checkFacts(
    'sto-0047.serviceDeflection',
    serviceDeflection,
    'mm',
    [
      'value',
      'прогиб балки от временной нагрузки и перегородок',
      'deflection of the beam under the imposed load and partitions',
    ],
    SPAN,
  ),
  ...checkFacts(
    'sto-0047.totalDeflection',
    totalDeflection,
    'mm',
    ['value', 'полный прогиб балки', 'total deflection of the beam'],
    SPAN,
  ),
  ...checkFacts(
    'sto-0047.service',
    serviceStress,
    'MPa',
    ['stress', 'напряжение в балке при эксплуатации', 'stress in the beam in service'],
    STRENGTH,
  ),
};
