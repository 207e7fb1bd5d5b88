import { visit, type GraphQLResolveInfo } from 'graphql';

/** Whether the request names the steps, the notes or the errata of a finding anywhere. If not, they need not be written out. */
export function asksForWorking({ operation, fragments }: GraphQLResolveInfo): boolean {
  let isAsked = false;
  for (const definition of [operation, ...Object.values(fragments)]) {
    visit(definition, { Field: ({ name }) => void (isAsked ||= ['steps', 'notes', 'errata'].includes(name.value)) });
  }
  return isAsked;
}
