import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const BUILT_INS =
  'Array Boolean Error JSON Map Math Number Object Promise Proxy Reflect RegExp Set String Symbol WeakMap';

/** In Jest's sandbox, each use of a global goes through a slow hook. A constant of the same name does not. */
export default class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    runInContext(`const { ${BUILT_INS.replaceAll(' ', ', ')} } = globalThis;`, this.context);
  }
}
