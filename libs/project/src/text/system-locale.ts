import type { Locale } from './localised';

function systemLanguage(environment: NodeJS.ProcessEnv): string {
  const { LC_ALL, LC_MESSAGES, LANG, LANGUAGE } = environment;
  // Windows sets none of the variables, and Intl knows its display language.
  return LC_ALL || LC_MESSAGES || LANG || LANGUAGE || Intl.DateTimeFormat().resolvedOptions().locale;
}

export const systemLocale = (environment: NodeJS.ProcessEnv): Locale =>
  /^ru(?![a-z])/i.test(systemLanguage(environment)) ? 'ru' : 'en';
