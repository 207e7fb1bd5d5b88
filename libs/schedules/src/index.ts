export { readProjectBytes } from './read/project-bytes';
export { templateWorkbook } from './write/template';
export { projectWorkbook } from './write/workbook';
