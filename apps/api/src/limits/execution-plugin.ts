import type { ApolloServerPlugin } from '@apollo/server';
import type { RequestContext } from '../common/context';
import { badArgument } from '../common/errors';
import { noteOutcome } from '../http/request-log';
import { COSTS, TOO_COSTLY } from './budget';

/** PostgreSQL stores no NUL. The text of a project is not stored as it is, and its reader names the place. */
function refuseNul(args: Record<string, unknown>): void {
  for (const name in args) {
    if (name !== 'project' && [args[name]].flat().some((value) => typeof value === 'string' && value.includes('\0')))
      throw badArgument(name, 'the text has a NUL character');
  }
}

/** Charges each field to the request's budget, and tells the request log how the operation went. */
export const executionPlugin: ApolloServerPlugin<RequestContext> = {
  requestDidStart: ({ contextValue: { budget, req } }) =>
    Promise.resolve({
      executionDidStart: () =>
        Promise.resolve({
          willResolveField({ args }): void {
            budget.spend(COSTS.field);
            refuseNul(args);
          },
        }),
      willSendResponse({ response: { body }, operation }): Promise<void> {
        if (body.kind !== 'single') return Promise.resolve();
        // One error says it better than thousands, and half an answer must not be taken for a whole one.
        if (budget.isExceeded) body.singleResult = { data: null, errors: [TOO_COSTLY.toJSON()] };
        noteOutcome(req.res, {
          fields: operation?.selectionSet.selections.flatMap((each) => ('name' in each ? [each.name.value] : [])),
          errors: body.singleResult.errors && [
            ...new Set(body.singleResult.errors.map(({ extensions }) => extensions?.['code'])),
          ],
        });
        return Promise.resolve();
      },
    }),
};
