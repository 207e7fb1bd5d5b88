import { glossary } from '@normcheck/facts';

export const SERIES_TITLES = glossary([
  ['Pu,m', 'средняя разрушающая нагрузка', 'mean failure load'],
  ['Δmax', 'наибольшее отклонение от среднего', 'largest deviation from the mean'],
  ['Vx', 'коэффициент вариации', 'coefficient of variation'],
  ['kn', 'квантильный коэффициент', 'fractile factor'],
  ['k5%', 'отношение 5-процентной квантили к среднему', 'ratio of the 5 % fractile to the mean'],
  ['PRk', 'характеристическая несущая способность упора', 'characteristic resistance of a connector'],
  ['δuk', 'характеристический сдвиг', 'characteristic slip'],
  ['Vt', 'опытная поперечная сила', 'shear at failure'],
  ['X XA XB XC Xm', 'отношение Ap/(b·Ls)', 'ratio Ap/(b·Ls)'],
  ['Y Ym', 'опытное напряжение сдвига', 'shear stress at failure'],
  ['YA YB YC', 'характеристическое напряжение группы', 'characteristic stress of the group'],
  ['Yc', 'напряжение по заявленным m и k', 'stress by the claimed m and k'],
  ['Yk', 'напряжение по опытным m и k', 'stress by the tested m and k'],
  ['m0 k0', 'коэффициент линии регрессии', 'factor of the regression line'],
  ['m k', 'коэффициент расчётной прямой', 'factor of the design line'],
  ['Mtest', 'опытный момент', 'moment at failure'],
  ['τu', 'опытное сопротивление сдвигу', 'shear strength of a specimen'],
  ['τu,m', 'среднее сопротивление сдвигу', 'mean shear strength'],
  ['τu,Rk', 'характеристическое сопротивление сдвигу', 'characteristic shear strength'],
  ['τu,Rd', 'расчётное сопротивление сдвигу', 'design shear strength'],
]);
