import {
  namesakesOf,
  readSectionName,
  safeHints,
  sectionHints,
  sourceOf,
  type RolledSection,
} from '@normcheck/catalogue';
import { unknownDesignation, type FieldFault } from '@normcheck/facts';
import { inEachLocale, nearest, quote, type Path, type Text } from '@normcheck/project';

export function unknownProduct(field: Path, name: string, listed: Iterable<string>, advice?: Text): FieldFault {
  return unknownDesignation(field, name, nearest(name, safeHints(name, listed)), advice);
}

/** For a section that is in several standards, or not in the one named. */
function namesakeFault(
  section: Path,
  name: string,
  stated: string | undefined,
  namesakes: readonly RolledSection[],
): FieldFault {
  const inName = readSectionName(name).standard;
  const standard = inName ?? stated;
  const message = inEachLocale((locale) => {
    const where = namesakes
      .map((each) => `${sourceOf(each).title[locale]} (${each.height} × ${each.flangeWidth})`)
      .join(', ');
    const other = standard === undefined ? '' : `, ${locale === 'ru' ? 'но не в' : 'but not in'} ${quote(standard)}`;
    return locale === 'ru'
      ? `профиль ${quote(name)} есть в сортаментах: ${where}${other}; укажите нужный в section.standard`
      : `section ${quote(name)} is in ${where}${other}; say which in section.standard`;
  });
  return {
    field: [...section, standard === inName ? 'name' : 'standard'],
    code: 'unknown-designation',
    message,
  };
}

/** For a name that gives no section that `fits`, or several. */
export function unresolvedSection(
  section: Path,
  { name, standard }: { name: string; standard?: string },
  fits: (section: RolledSection) => boolean,
  advice?: Text,
): FieldFault {
  const namesakes = namesakesOf(name).filter(fits);
  if (namesakes.length > 0) return namesakeFault(section, name, standard, namesakes);
  return unknownDesignation(
    [...section, 'name'],
    name,
    nearest(readSectionName(name).name, sectionHints(name, fits)),
    advice,
  );
}
