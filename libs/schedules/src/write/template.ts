import { readdirSync, readFileSync } from 'node:fs';
import {
  FORMAT_VERSION,
  packagePath,
  parseProject,
  PROJECT_NAME,
  readSource,
  type Element,
  type ElementKind,
  type Locale,
} from '@normcheck/project';
import { EXAMPLE_ROW } from '../vocabulary';
import { projectWorkbook } from './workbook';

function demoElements(): Element[] {
  const folder = packagePath('seeds', 'projects');
  return readdirSync(folder)
    .sort()
    .flatMap((file) => parseProject(readSource(readFileSync(`${folder}/${file}`), file)).elements);
}

/** Every column of these kinds. The example rows come from the demo projects, and are marked so as not to be audited. */
export function templateWorkbook(kinds: readonly ElementKind[], locale: Locale): Promise<Buffer> {
  const demos = demoElements();
  const examples = kinds.flatMap((kind) => demos.find((element) => element.kind === kind) ?? []);
  const project = {
    formatVersion: FORMAT_VERSION,
    name: PROJECT_NAME[locale],
    standards: [...new Set(examples.flatMap(({ standards }) => standards))],
    elements: examples.map((element) => ({ ...element, id: EXAMPLE_ROW[locale], standards: undefined })),
  };
  return projectWorkbook(project, locale, 'all');
}
