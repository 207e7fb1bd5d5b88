import { keepPreviousData, MutationCache, QueryCache, QueryClient, useMutation, useQuery } from '@tanstack/react-query';
import type { UseMutationResult, UseQueryResult } from '@tanstack/react-query';
import { useLocale } from '../shell/language';
import { ApiError, send } from './client';
import { ViewerDocument, type TypedDocumentString } from './generated';

/** An ended session brings the login form back. */
function onError(error: Error): void {
  if (error instanceof ApiError && error.details.code === 'UNAUTHENTICATED')
    void queries.invalidateQueries({ queryKey: [String(ViewerDocument)] });
}

export const queries = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  // The server may be on this machine while the machine is offline.
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
});

interface AskOptions {
  enabled?: boolean;
  refetchInterval?: number;
  /** Shows the last answer until the next comes, for a list that is being filtered or paged. */
  keepsLast?: boolean;
  /** The answer cannot change, so it is asked for once. */
  isFixed?: boolean;
}

/** A query, in the page's language. */
export function useAsk<Result, Variables>(
  operation: TypedDocumentString<Result, Variables>,
  variables: NoInfer<Variables>,
  { keepsLast, isFixed, ...options }: AskOptions = {},
): UseQueryResult<Result> {
  const localised = { ...variables, locale: useLocale().toUpperCase() };
  return useQuery({
    queryKey: [String(operation), localised],
    queryFn: () => send(operation, localised),
    placeholderData: keepsLast ? keepPreviousData : undefined,
    staleTime: isFixed ? 'static' : 0,
    ...options,
  });
}

/** A mutation, after which everything on the page is asked for again: even a refusal may mean that it is out of date. */
export function useAct<Result, Variables>(
  operation: TypedDocumentString<Result, Variables>,
  onSuccess?: (result: Result) => void,
): UseMutationResult<Result, Error, Variables> {
  return useMutation({
    mutationFn: (variables) => send(operation, variables),
    onSuccess: (result) => onSuccess?.(result),
    onSettled: () => queries.invalidateQueries(),
  });
}
