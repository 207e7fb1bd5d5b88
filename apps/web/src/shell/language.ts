import { createContext, useContext } from 'react';

export type Language = 'ru' | 'en';
export type Say = (ru: string, en: string) => string;

const KEPT_AS = 'language';

export const LanguageContext = createContext<Language>('ru');

export function preferredLanguage(): Language {
  return (localStorage.getItem(KEPT_AS) ?? navigator.language).startsWith('ru') ? 'ru' : 'en';
}

export const keepLanguage = (language: Language): void => localStorage.setItem(KEPT_AS, language);

export const useLocale = (): Language => useContext(LanguageContext);

export function useSay(): Say {
  const locale = useLocale();
  return (ru, en) => (locale === 'ru' ? ru : en);
}
