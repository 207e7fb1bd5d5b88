export * from './distinct';
export { changedDocument, fieldAt, parsePath, withRunsSpelledOut, type ElementChange } from './edit/changes';
export * from './edit/differences';
export { labelAt } from './edit/field-label';
export * from './edit/merge';
export * from './edit/renames';
export * from './edit/revise';
export * from './limits';
export * from './package-files';
export type { PlacedElement } from './parse/elements';
export * from './parse/parse-project';
export { isRecord, valueAt, without } from './parse/records';
export { referencesOf } from './parse/references';
export * from './problems';
export { decodeText, plainText, unreadable } from './read/decode';
export * from './read/files';
export * from './read/read-source';
export { yamlText } from './read/yaml';
export * from './remembered';
export type { Source } from './read/source';
export * from './schema/adjustments';
export type { Connectors } from './schema/connectors';
export { DECK_THICKNESS_RANGE, RIB_PATTERNS_OR_NONE, type Deck } from './schema/deck';
export { listFields, type FieldEntry, type FieldInfo, type GroupInfo, type ValueInfo } from './schema/field';
export * from './schema/json-schema';
export type { Steel } from './schema/materials';
export {
  byKind,
  checklistEntry,
  ELEMENT_KINDS,
  elementId,
  elementKind,
  FORMAT_VERSION,
  headerFields,
  KINDS,
} from './schema/project';
export type { ChecklistAnswer, Element, ElementKind, ElementOf, Project } from './schema/project';
export { isStandardId, STANDARDS, type StandardId } from './schema/standards';
export { parseCount, parseQuantity } from './schema/values';
export * from './starter';
export * from './text/designation';
export * from './text/localised';
export * from './text/numbers';
export * from './text/system-locale';
export * from './text/value-text';
export * from './units';
export * from './usage-error';
export { splitStandard } from './text/product-names';
