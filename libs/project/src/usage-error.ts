import { text, type Text } from './text/localised';

/** A mistake in how the command or the server was started, which its user can mend. */
export class UsageError extends Error {
  readonly text: Text;

  constructor(ru: string, en: string) {
    super(en);
    this.text = text(ru, en);
  }
}
