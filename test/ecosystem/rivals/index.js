// Holds docs/coming-from-javascript.md to the packages that it names.
import './tables.js';
import './differences.js';
