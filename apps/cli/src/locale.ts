import { LOCALES, type Locale } from '@normcheck/project';

function systemLanguage(environment: NodeJS.ProcessEnv): string {
  const { LC_ALL, LC_MESSAGES, LANG, LANGUAGE } = environment;
  // Windows sets none of the variables, and Intl knows its display language.
  return LC_ALL || LC_MESSAGES || LANG || LANGUAGE || Intl.DateTimeFormat().resolvedOptions().locale;
}

/** Read ahead of the parser, whose own help and errors need it. */
export function chooseLocale(args: readonly string[], environment: NodeJS.ProcessEnv): Locale {
  const words = args.flatMap((arg) => (arg.startsWith('--locale=') ? arg.split('=') : arg));
  const asked = words.includes('--locale') ? words[words.lastIndexOf('--locale') + 1] : undefined;
  return (
    LOCALES.find((locale) => locale === asked) ?? (/^ru(?![a-z])/i.test(systemLanguage(environment)) ? 'ru' : 'en')
  );
}
