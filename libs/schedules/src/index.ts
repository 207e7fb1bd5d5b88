export { readProjectBytes } from './read/project-bytes';
export { templateWorkbook } from './write/template';
export { projectWorkbook } from './write/workbook';
export { mergedMapping, MOST_MAPPED_COLUMNS, type ColumnMapping } from './read/mapping';
