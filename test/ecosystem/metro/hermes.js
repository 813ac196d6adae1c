/* global print */
// What app.js needs on Hermes 0.12, besides the text codecs: two polyfills, and a way to report.
Symbol.asyncIterator = Symbol.for('Symbol.asyncIterator');

Object.defineProperty(Array.prototype, 'at', {
  value(index) {
    return this[index < 0 ? index + this.length : index];
  },
});

globalThis.report = (results) => results.then(print, (error) => print(error.stack));
