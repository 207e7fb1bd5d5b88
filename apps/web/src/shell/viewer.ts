import { createContext, useContext } from 'react';
import type { ViewerQuery } from '../api/generated';

export const ViewerContext = createContext<ViewerQuery['viewer']>(null);

export const useIsReviewer = (): boolean => useContext(ViewerContext)?.role === 'REVIEWER';
