import { didYouMean, quote, UsageError, type Element, type Project } from '@normcheck/project';

export function elementNamed({ elements }: Project, name: string): Element {
  const element = elements.find(({ id }) => id === name);
  if (element) return element;
  const hint = didYouMean(
    name,
    elements.map(({ id }) => id),
  );
  throw new UsageError(
    `в проекте нет элемента ${quote(name)}${hint.ru}`,
    `the project has no element ${quote(name)}${hint.en}`,
  );
}
