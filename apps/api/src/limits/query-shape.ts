import type { RequestHandler } from 'express';
import { GraphQLError, Kind, parse, type DocumentNode, type SelectionSetNode } from 'graphql';
import { sendError } from '../http/errors';

/** GraphiQL's own query for the schema is 15 levels deep. */
const QUERY_LIMITS = { tokens: 10_000, depth: 20, fields: 1000, aliases: 50 } as const;

type Excess = keyof typeof QUERY_LIMITS;

const MESSAGES: Record<Excess, string> = {
  tokens: `The query is over ${QUERY_LIMITS.tokens} tokens; pass a project in a variable.`,
  depth: `The query is too deep: its depth may be ${QUERY_LIMITS.depth}.`,
  fields: `The query costs too much: it may select ${QUERY_LIMITS.fields} fields and fragments.`,
  aliases: `The query costs too much: it may have ${QUERY_LIMITS.aliases} aliases.`,
};

/** A fragment counts each time that it is spread. One that is unused counts too, since it is still validated. */
function excessIn({ definitions }: DocumentNode): Excess | undefined {
  const fragments = new Map(
    definitions.flatMap((each) => (each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each] as const] : [])),
  );
  const [counts, spread] = [{ fields: 0, aliases: 0 }, new Set<object>()];
  const walk = (set: SelectionSetNode | undefined, depth: number): Excess | undefined => {
    if (set) spread.add(set);
    for (const selection of set?.selections ?? []) {
      const isField = selection.kind === Kind.FIELD;
      if (depth > QUERY_LIMITS.depth) return 'depth';
      if (++counts.fields > QUERY_LIMITS.fields) return 'fields';
      if (isField && selection.alias && ++counts.aliases > QUERY_LIMITS.aliases) return 'aliases';
      const inner = selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
      const excess = walk(inner?.selectionSet, depth + Number(isField));
      if (excess) return excess;
    }
    return undefined;
  };
  const operationsFirst = [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION].flatMap((kind) =>
    definitions.filter((each) => each.kind === kind),
  );
  for (const each of operationsFirst) {
    const excess = 'selectionSet' in each && !spread.has(each.selectionSet) ? walk(each.selectionSet, 1) : undefined;
    if (excess) return excess;
  }
  return undefined;
}

function excessOf(query: string): Excess | undefined {
  try {
    return excessIn(parse(query, { maxTokens: QUERY_LIMITS.tokens, noLocation: true }));
  } catch (error) {
    if (error instanceof RangeError) return 'depth';
    // Any other syntax error is for the GraphQL server to report.
    return error instanceof GraphQLError && error.message.includes('Parsing aborted') ? 'tokens' : undefined;
  }
}

/** It comes before validation, whose own time grows with the square of the fields. */
export const refuseLargeQueries: RequestHandler = (request, response, next) => {
  const queries = [(request.body as { query?: unknown } | undefined)?.query, request.query['query']].flat();
  const [excess] = queries.flatMap((query) => (typeof query === 'string' && excessOf(query)) || []);
  if (excess) sendError(response, 400, 'QUERY_TOO_COSTLY', MESSAGES[excess]);
  else next();
};
