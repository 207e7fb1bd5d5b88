import type { Path } from '../problems';
import { listFields, type GroupInfo } from '../schema/field';
import { inEachLocale, type Text } from '../text/localised';
import { fieldAt } from './changes';

/** A field's label, with its item or its groups where the label alone would not say which field it is. */
export function labelAt(root: GroupInfo, path: Path): Text {
  const own = fieldAt(root, path)?.label ?? root.label;
  const isShared = listFields(root).filter(({ info }) => info.label.ru === own.ru).length > 1;
  return inEachLocale((locale) => {
    const holders = path.slice(0, -1).flatMap((step, index) => {
      const label = fieldAt(root, path.slice(0, index + 1))?.label[locale] ?? '';
      return typeof step === 'number'
        ? [`${label} ${step + 1}`]
        : isShared && index === 0 && typeof path[1] !== 'number'
          ? [label]
          : [];
    });
    return holders.length > 0 ? `${own[locale]} (${holders.join(', ')})` : own[locale];
  });
}
