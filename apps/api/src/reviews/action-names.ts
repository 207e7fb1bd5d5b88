export const ACTIONS = [
  'submitted',
  'audited-again',
  'answered',
  'waived',
  'withdrawn',
  'commented',
  'signed-off',
  'returned',
  'closed',
  'renamed',
  'archived',
  'restored',
  'shared',
  'unshared',
  'handed-over',
] as const;

export type Action = (typeof ACTIONS)[number];
