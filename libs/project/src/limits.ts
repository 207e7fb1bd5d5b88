import type { Fault } from './problems';
import { text, type Text } from './text/localised';

/** Far above any real design. They keep a mistake or an attack from taking all the memory or time. */
export const LIMITS = {
  elements: 50_000,
  checklistAnswers: 200_000,
  spans: 30,
  /** Loads, openings, layers, specimens and carried beams of one element. */
  listItems: 50,
  beamsOnBeams: 20,
  diaphragmsInBuilding: 200,
  nesting: 32,
  values: 3_000_000,
  yamlAliases: 10_000,
  yamlMegabytes: 8,
} as const;

export function tooMany(what: Text, most: number): Fault {
  return {
    code: 'too-large',
    message: text(`${what.ru}: допускается не более ${most}`, `too many ${what.en}: at most ${most} are allowed`),
  };
}

export const TOO_DEEP: Fault = {
  code: 'too-large',
  message: text(
    `слишком глубокая вложенность: допускается ${LIMITS.nesting} уровня`,
    `the data is nested too deeply: ${LIMITS.nesting} levels are allowed`,
  ),
};
export const TOO_MANY_VALUES = tooMany(text('слишком много значений', 'values'), LIMITS.values);

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_GROUP, CLOSE_GROUP] = [...'"\\,[]{}'].map((sign) =>
  sign.charCodeAt(0),
);

/** Looks at JSON before it is parsed, since parsed data can take a hundred times the room of its text. */
export function jsonExcess(json: string): Fault | undefined {
  let [depth, values] = [0, 0];
  for (let at = 0; at < json.length; at++) {
    const sign = json.charCodeAt(at);
    if (sign === QUOTE) {
      while (++at < json.length && json.charCodeAt(at) !== QUOTE) if (json.charCodeAt(at) === BACKSLASH) at++;
    } else if (sign === CLOSE_LIST || sign === CLOSE_GROUP) {
      depth--;
    } else if (sign === COMMA || sign === OPEN_LIST || sign === OPEN_GROUP) {
      if (sign !== COMMA && ++depth > LIMITS.nesting) return TOO_DEEP;
      if (++values > LIMITS.values) return TOO_MANY_VALUES;
    }
  }
  return undefined;
}
