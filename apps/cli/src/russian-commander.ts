// Commander has no translations, so its few fixed phrases are replaced on their way out.
const PHRASES: [RegExp, string][] = [
  [/^Usage:/m, 'Вызов:'],
  [/^Arguments:/m, 'Аргументы:'],
  [/^Global Options:/m, 'Общие параметры:'],
  [/^Options:/m, 'Параметры:'],
  [/^Commands:/m, 'Команды:'],
  [/\(choices:/g, '(варианты:'],
  [/\bdefault:/g, 'по умолчанию:'],
  [/^error:/m, 'ошибка:'],
  [/unknown command/, 'неизвестная команда'],
  [/unknown option/, 'неизвестный параметр'],
  [/missing required argument/, 'не задан аргумент'],
  [/too many arguments.*/, 'лишние аргументы'],
  [/option ('.+?') argument missing/, 'для $1 не задано значение'],
  [/option ('.+?') argument ('.*?') is invalid/, 'для $1 недопустимо значение $2'],
  [/option ('.+?') cannot be used with option/, '$1 несовместим с'],
  [/Allowed choices are/, 'Варианты:'],
  [/Did you mean (?:one of )?/, 'Возможно, нужно '],
];

export function inRussian(commanderOutput: string): string {
  return PHRASES.reduce((output, [english, russian]) => output.replace(english, russian), commanderOutput);
}
