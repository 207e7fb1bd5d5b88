import { BAR_CLASSES, barClass, findBarSteel, type BarSteel } from '@normcheck/catalogue';
import { known, type Fact, type FieldFault, type Work } from '@normcheck/facts';
import { text, type Path, type Text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { unknownProduct } from './designations';

/** A bar class under its present name, so that a rule need not list A-III beside A400. */
export function barClassFact(field: string, label: Text): Fact {
  return {
    type: 'string',
    label,
    choices: Object.fromEntries(BAR_CLASSES.map((name) => [name, text(name, name)])),
    compute: (scope) => {
      const given = scope.input(field);
      return given.known ? known(barClass(String(given.value)) ?? given.value) : given;
    },
  };
}

export function barClassFaults(field: Path, name: string | undefined): FieldFault[] {
  return name === undefined || barClass(name) ? [] : [unknownProduct(field, name, BAR_CLASSES)];
}

/** The strengths of the class that the fact `field` names. */
export function barSteel(work: Work, field: string): BarSteel {
  const name = work.read<string>(field);
  const reason = text(
    `в каталоге нет сопротивлений арматуры ${name}`,
    `the catalogue has no strengths for ${name} bars`,
  );
  return findBarSteel(name) ?? work.stop(outOfRange(reason));
}
