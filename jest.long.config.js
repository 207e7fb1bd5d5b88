import { configOf } from './jest.config.js';

export default configOf(true);
