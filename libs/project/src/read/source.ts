import { InvalidProjectError, type Path, type Position } from '../problems';
import type { Text } from '../text/localised';

/** A file's data, and the way back from a field to its place in the text. */
export interface Source {
  data: unknown;
  /** Where the field is, or its nearest ancestor if the field is not written. */
  locate?: (path: Path) => Position | undefined;
  /** What the file holds besides the project, if anything. */
  skipped?: Text;
}

export function positionFinder(content: string): (offset: number) => Position {
  const lineStarts = [0, ...Array.from(content.matchAll(/\n/g), (match) => match.index + 1)];
  return (offset) => {
    const index = lineStarts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (lineStarts[index] ?? 0) + 1 };
  };
}

export function syntaxError(message: Text, position?: Position): InvalidProjectError {
  return new InvalidProjectError([{ code: 'syntax', path: [], position, message }]);
}
