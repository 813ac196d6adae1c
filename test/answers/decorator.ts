import { below, rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'arrow fields',
    rewrite(`class PrefixedStore {
      constructor(private store, private start) {}
      get = (key) => this.store.get(\`\${this.start}\${key}\`);
      set = (key, value) => this.store.set(\`\${this.start}\${key}\`, value);
    }`),
  ),
  right('a trial line', below(`new LoggedStore(new Map(), []).set('a', 'b');`)),
  wrong('a fixed prefix', 'that it sets', ['set(this.prefix + key', "set('ui.' + key"]),
  wrong('no prefix on a key that has it', 'that it sets', [
    'set(this.prefix + key',
    'set(key.startsWith(this.prefix) ? key : this.prefix + key',
  ]),
  wrong('falls back on the bare key', 'that it gets', [
    'get(this.prefix + key)',
    'get(this.prefix + key) ?? this.inner.get(key)',
  ]),
  wrong('logs after the call', 'logs each call', [
    /this.log.push\(`set.*\n.*/,
    'this.inner.set(key, value); this.log.push(`set ${key}`);',
  ]),
  wrong('needs a Map', 'wraps any Store', [
    'return this.inner.get(this.prefix + key)',
    'if (this.inner.has(this.prefix + key)) return this.inner.get(this.prefix + key)',
  ]),
];
