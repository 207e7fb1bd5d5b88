import { LOCALES, systemLocale, type Locale } from '@normcheck/project';

/** Read ahead of the parser, whose own help and errors need it. */
export function chooseLocale(args: readonly string[], environment: NodeJS.ProcessEnv): Locale {
  const words = args.flatMap((arg) => (arg.startsWith('--locale=') ? arg.split('=') : arg));
  const asked = words.includes('--locale') ? words[words.lastIndexOf('--locale') + 1] : undefined;
  return LOCALES.find((locale) => locale === asked) ?? systemLocale(environment);
}
