import { pino, type Logger } from 'pino';

const MOST_BYTES_UNREAD = 4_000_000;

/** JSON lines on standard error. They are dropped while nothing reads them, and never hold the server up. */
export function serverLog(level: string): Logger {
  const write = (line: string): void =>
    void (process.stderr.writableLength < MOST_BYTES_UNREAD && process.stderr.write(line));
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    { write },
  );
}
