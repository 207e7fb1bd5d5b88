import { text, type Text } from '@normcheck/project';

/** A reason that the server cannot start which its operator can mend. */
export class StartupError extends Error {
  readonly text: Text;

  constructor(ru: string, en: string) {
    super(en);
    this.text = text(ru, en);
  }
}
