import { rewrite, right, wrong } from '../support/answers.js';

const withStack = (children) =>
  rewrite(`function visibleNames(root) {
    const [names, stack] = [[], [root]];
    while (stack.length) {
      const entry = stack.pop();
      if (entry.name[0] === '.') continue;
      names.push(entry.name);
      stack.push(...${children});
    }
    return names;
  }`);

export default [
  right('a stack of its own', withStack('[...(entry.children ?? [])].reverse()')),
  right(
    "SPL's iterators",
    [
      '{ walk }',
      '{ walk, RecursiveCallbackFilterIterator, RecursiveIteratorIterator, RecursiveNodeIterator }',
    ],
    rewrite(`function visibleNames(root) {
      const tree = new RecursiveNodeIterator([root], childrenOf);
      const shown = new RecursiveCallbackFilterIterator(tree, ({ name }) => name[0] !== '.');
      const all = new RecursiveIteratorIterator(shown, RecursiveIteratorIterator.SELF_FIRST);
      return [...all].map(({ name }) => name);
    }`),
  ),
  right(
    'recursion and a queue of paths',
    rewrite(`function removalOrder({ name, children = [] }) {
      return children.flatMap((child) => removalOrder(child)).concat(name);
    }`),
    rewrite(`function nearest(root, name) {
      const queue = [[root, root.name]];
      for (const [entry, path] of queue) {
        if (entry.name === name) return path;
        entry.children?.forEach((child) => queue.push([child, path + '/' + child.name]));
      }
    }`),
  ),
  wrong('passes over, and does not prune', 'pre-order', ['step.skip()', 'continue']),
  wrong('hides any name with a dot', 'pre-order', ['startsWith', 'includes']),
  wrong('last child first', 'pre-order', withStack('(entry.children ?? [])')),
  wrong('opens the folder first', 'never reads', [
    'step.skip();',
    '{ if (step.value.children) step.skip(); }',
  ]),
  wrong(
    'calls itself',
    'levels deep',
    rewrite(`function visibleNames(root) {
      if (root.name[0] === '.') return [];
      return [root.name, ...(root.children ?? []).flatMap(visibleNames)];
    }`),
  ),
  wrong(
    'pre-order backwards',
    'post-order',
    ["'post'", "'pre'"],
    ['step.value.name);\n}', 'step.value.name).reverse();\n}'],
  ),
  wrong('depth first', 'least deep', ["'breadth'", "'pre'"]),
  wrong('a path without the root', 'least deep', ['; above;', '; above?.parent;']),
  wrong(
    'reverses the children in place',
    'changes the tree',
    withStack('(entry.children ?? []).reverse()'),
  ),
];
