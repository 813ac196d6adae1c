import { readFileSync } from 'node:fs';
import * as spl from 'spl-ts';
import 'spl-ts/serializable';
import { expect, test } from 'vitest';
import { php } from './php.js';

/** All of SPL that is not here, and why. */
const ABSENT = [
  [/\.__(debugInfo|serialize|unserialize|wakeup)$/, "PHP's magic methods"],
  [/\._bad_state_ex$/, "PHP's guard against a constructor that was not called"],
  [/\.flock$/, 'Node has no file locks'],
  [/^spl_autoload(_extensions)?$/, 'they load files by class name, where JavaScript has `import`'],
];

/** These exist only as types. The tests of types hold their methods. */
const isExportedType = (name) =>
  ['index.ts', 'observer/index.ts'].some((file) =>
    new RegExp(`\\b${name}\\b`).test(
      readFileSync(new URL(`../../src/${file}`, import.meta.url), 'utf8'),
    ),
  );

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

const { functions, classes } = await php(`
  $spl = new ReflectionExtension('spl');
  return [
    'functions' => array_keys($spl->getFunctions()),
    'classes' => array_map(fn($class) => [
      'isInterface' => $class->isInterface(),
      'parent' => $class->getParentClass() ? $class->getParentClass()->name : null,
      'constants' => (object) $class->getConstants(),
      'methods' => array_column(array_filter(
        $class->getMethods(),
        fn($method) => !$method->isAbstract() && $method->class !== 'Exception',
      ), 'name'),
    ], $spl->getClasses()),
  ];`);

function* missing() {
  yield* functions.filter((name) => typeof spl[camelCase(name)] !== 'function');
  for (const [name, { isInterface, constants, methods }] of Object.entries(classes)) {
    if (isInterface ? !isExportedType(name) : !spl[name]) yield name;
    if (!spl[name]) continue;
    for (const [constant, value] of Object.entries(constants)) {
      if (spl[name][constant] !== value) yield `${name}.${constant}`;
    }
    for (const method of methods.filter((method) => method !== '__construct')) {
      const own = method === '__toString' ? 'toString' : method;
      const found = spl[name].prototype[own] ?? spl[name][own];
      if (!found || found === Object.prototype[own]) yield `${name}.${method}`;
    }
  }
}

test('the reference is PHP 8.5', async () => {
  expect(await php('return PHP_VERSION;')).toMatch(/^8\.5\./);
});

test('every function, class, method and constant of SPL is here, or listed as absent', () => {
  expect([...missing()].filter((name) => !ABSENT.some(([pattern]) => pattern.test(name)))).toEqual(
    [],
  );
});

test('every entry of that list is needed', () => {
  const names = [...missing()];
  expect(ABSENT.filter(([pattern]) => !names.some((name) => pattern.test(name)))).toEqual([]);
});

test("classes have PHP's parents", () => {
  for (const [name, { parent }] of Object.entries(classes)) {
    if (!spl[name] || !parent) continue;
    expect(spl[name].prototype, name).toBeInstanceOf(parent === 'Exception' ? Error : spl[parent]);
  }
});

test("the global constants have PHP's values", async () => {
  const names = Object.keys(spl).filter((name) => /^[A-Z]+_[A-Z_]+$/.test(name));
  expect(names).toContain('SORT_NATURAL');
  expect(names.map((name) => spl[name])).toEqual(
    await php(`return array_map('constant', $input);`, names),
  );
});
