import { Query, RecursiveArrayIterator, walk, walkAsync, type WalkStep } from 'spl-ts';
import type ts from 'typescript';
import { expectTypeOf, test } from 'vitest';

interface Item {
  label: string;
  items?: Item[];
  named: Map<string, Item>;
}
declare const menu: Item[];
declare const file: ts.SourceFile;
type Steps<V, K = number> = Iterable<WalkStep<V, K>>;

test('nodes and keys are inferred', () => {
  expectTypeOf(walk(menu, (item) => item.items)).toEqualTypeOf<Steps<Item>>();
  expectTypeOf(walk(new Set(menu), (item) => item.items?.values())).toEqualTypeOf<Steps<Item>>();
  expectTypeOf(walk(menu[0].named, (item) => item.named)).toEqualTypeOf<Steps<Item, string>>();
  expectTypeOf(walk(menu, (item) => item.named)).toEqualTypeOf<Steps<Item, string | number>>();
  expectTypeOf(walk([1], (n) => [n + 1], { order: 'post' })).toEqualTypeOf<Steps<number>>();
  const labels = Query.from(walk(menu, (item) => item.items)).map(({ value }) => value.label);
  expectTypeOf(labels.toArray()).toEqualTypeOf<string[]>();
});

test("also for the compiler's own tree, whose root has a narrower type", () => {
  expectTypeOf(walk([file], (node) => node.getChildren())).toEqualTypeOf<Steps<ts.Node>>();
  expectTypeOf(walk([file], (node: ts.Node) => node.getChildren())).toEqualTypeOf<Steps<ts.Node>>();
  expectTypeOf(walk<ts.Node>([file], (node) => node.getChildren())).toEqualTypeOf<Steps<ts.Node>>();
  expectTypeOf(walkAsync([file], async (node) => node.getChildren())).toEqualTypeOf<
    AsyncIterable<WalkStep<ts.Node, number>>
  >();
});

test('in a generic function', () => {
  const nodesOf = <T>(roots: T[], childrenOf: (node: T) => Iterable<T> | undefined): T[] =>
    Array.from(walk(roots, childrenOf), ({ value }) => value);
  expectTypeOf(nodesOf(menu, (item) => item.items)).toEqualTypeOf<Item[]>();
});

test('for a RecursiveIterator', () => {
  expectTypeOf(walk(new RecursiveArrayIterator([1, [2]]), { order: 'breadth' })).toEqualTypeOf<
    Steps<number | [number], string | number>
  >();
});

test('for children that take time', () => {
  type Later<K = number> = AsyncIterable<WalkStep<Item, K>>;
  expectTypeOf(walkAsync(menu, async (item) => item.items)).toEqualTypeOf<Later>();
  expectTypeOf(walkAsync(menu, async (item) => new Set(item.items))).toEqualTypeOf<Later>();
  expectTypeOf(walkAsync(menu, (item) => item.named)).toEqualTypeOf<Later<string | number>>();
  const steps = walkAsync(menu, async function* (item) {
    yield* item.items ?? [];
  });
  expectTypeOf(steps).toEqualTypeOf<Later>();
});

test('mistakes do not compile', () => {
  // @ts-expect-error A promise needs walkAsync.
  walk(menu, async (item) => item.items);
  // @ts-expect-error The roots are a list.
  walk(menu[0], (item: Item) => item.items);
  // @ts-expect-error There is no such order.
  walk(menu, (item) => item.items, { order: 'in' });
});
