import { fileURLToPath } from 'node:url';

const from = (path) => fileURLToPath(new URL(path, import.meta.url));

export const PROJECT = from('../..');
export const SITE = from('..');
/** The Markdown that VitePress builds from, gathered from the project. */
export const CONTENT = from('../.content');
export const OUTPUT = from('../dist');

/** The base path that the site is built under, and that `relocate.js` then takes out. */
export const PLACEHOLDER = '/__site_base__/';
