import { text } from '@normcheck/project';
import { refusal } from '../common/errors';

export const MOST_COST = 500_000;
export const COSTS = { field: 1, row: 20, documentCharacter: 0.01 } as const;

export const TOO_COSTLY = refusal(
  'QUERY_TOO_COSTLY',
  text(
    `запрос слишком дорогой (предел ${MOST_COST}); запросите меньше полей или страницы поменьше`,
    `the query costs over ${MOST_COST}; ask for fewer fields or smaller pages`,
  ),
);

/** What one request has read and returned. It is counted as it runs: most lists are far shorter than their pages allow. */
export class Budget {
  private spent = 0;

  get isExceeded(): boolean {
    return this.spent > MOST_COST;
  }

  spend(cost: number): void {
    this.spent += cost;
    if (this.isExceeded) throw TOO_COSTLY;
  }
}
