import type { Unknown } from '@normcheck/rules';

/** Thrown in the normal course of work, where a stack trace would be most of the cost. */
function Signal(): void {}
Signal.prototype = Error.prototype;
const Interruption = Signal as unknown as new () => Error;

export class Stop extends Interruption {
  constructor(readonly unknown: Unknown) {
    super();
  }
}

export class OpenQuestion extends Interruption {
  constructor(
    readonly key: string,
    readonly candidates: number,
    readonly unknown: Unknown,
  ) {
    super();
  }
}
