export * from './server';
export * from './startup-error';
