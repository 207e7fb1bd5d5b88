import { text, UsageError, type Locale } from '@normcheck/project';
import { Option } from 'commander';

const [QUIET_MS, REDRAW_MS] = [500, 100];

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** How this run talks to its user. */
export class Terminal {
  /** Output is wrapped for a screen only: in a file or a pipe a finding stays on one line. */
  readonly width = process.stdout.isTTY && process.stdout.columns >= 40 ? process.stdout.columns : undefined;

  constructor(readonly locale: Locale) {}

  say(ru: string, en: string): string {
    return text(ru, en)[this.locale];
  }

  print(output: string | Buffer): void {
    if (typeof output !== 'string' && process.stdout.isTTY)
      throw new UsageError(
        'двоичный файл нельзя вывести на экран; укажите имя файла',
        'a binary file cannot go to the screen; name a file for it',
      );
    process.stdout.write(output);
  }

  /** One line on standard error, only on a screen and only once the work has proved long. It clears itself at the end. */
  progress(): (done: number, total: number) => void {
    let [next, isShown] = [performance.now() + QUIET_MS, false];
    return (done, total) => {
      if (!process.stderr.isTTY || (done < total ? performance.now() < next : !isShown)) return;
      [next, isShown] = [performance.now() + REDRAW_MS, true];
      process.stderr.write(
        `\r\x1b[K${done < total ? this.say(`Выполнено ${done} из ${total}`, `Done ${done} of ${total}`) : ''}`,
      );
    };
  }

  formatOption(): Option {
    return new Option('--format <format>', this.say('формат вывода', 'output format'))
      .choices(['text', 'json'])
      .default('text');
  }

  rulesOption(): Option {
    const description = this.say(
      'папка с правилами организации; можно повторять',
      "a folder of the office's own rules; may be repeated",
    );
    return new Option('--rules <dir>', description).argParser(repeated);
  }
}

export interface CommonOptions {
  format: 'text' | 'json';
  rules?: string[];
}
