// Rolldown's own command lists each file that it writes. This prints only warnings and errors.
import { build } from 'rolldown';
import configs from '../rolldown.config.js';

for (const config of configs) await build(/** @type {import('rolldown').BuildOptions} */ (config));
