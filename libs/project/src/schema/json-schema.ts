import * as z from 'zod';
import { group } from './field';
import { byKind, checklist, ELEMENT_KINDS, elementId, FORMAT_VERSION, headerFields, KINDS } from './project';

/** The JSON Schema of a project file, for editors. It shows the canonical spelling; the reader accepts more. */
export function projectJsonSchema(): object {
  const objectOf = (schema: z.ZodType): z.ZodObject => schema as z.ZodObject;
  const elements = ELEMENT_KINDS.map((kind) =>
    z.strictObject({ id: elementId.schema, kind: z.literal(kind), ...objectOf(KINDS[kind].schema).shape }),
  );
  const project = z.strictObject({
    formatVersion: z.literal(FORMAT_VERSION),
    ...objectOf(group('проект', 'project', headerFields).schema).shape,
    defaults: z.strictObject(byKind((kind) => KINDS[kind].schema.nullish())).nullish(),
    checklist: checklist.schema.nullish(),
    elements: z.array(z.union(elements)),
  });
  return z.toJSONSchema(project.meta({ title: `normcheck project, format ${FORMAT_VERSION}` }), {
    target: 'draft-7',
    io: 'input',
  });
}
