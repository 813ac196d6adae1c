import { hasCursor, is, same, stepThrough, throws } from './support.js';

const TREE = { a: 'x1', b: { c: 'x2', d: { e: 'y' } }, f: 'z' };

/** The keys of a tree, as in `a b(c)`, read through `hasChildren` and `getChildren`. */
function outline(iterator) {
  const look = () =>
    iterator.key() + (iterator.hasChildren() ? `(${outline(iterator.getChildren())})` : '');
  return stepThrough(iterator, look).join(' ');
}

function withoutChildren({ RecursiveArrayIterator }) {
  class Failing extends RecursiveArrayIterator {
    getChildren() {
      throw new Error('no children');
    }
  }
  return new Failing(TREE);
}

export default {
  'recursive sources and wrappers'(spl) {
    const tree = (flags) => new spl.RecursiveArrayIterator(TREE, flags);
    is([outline(tree()), tree(4).getFlags()], ['a b(c d(e)) f', 4]);
    const parents = new spl.ParentIterator(tree());
    is([outline(parents), stepThrough(parents, () => parents.accept())], ['b(d())', [true]]);
    const notC = (_, key) => key !== 'c';
    is(outline(new spl.RecursiveCallbackFilterIterator(tree(), notC)), 'a b(d(e)) f');
    const caching = new spl.RecursiveCachingIterator(tree(), 256);
    is(
      [outline(caching), outline(caching), caching.count()],
      ['a b(c d(e)) f', 'a b(c d(e)) f', 3],
    );
    const nodes = new spl.RecursiveNodeIterator([2, 0], (n) => (n > 0 ? [n - 1] : null));
    is([outline(nodes), outline(nodes)], ['0(0(0)) 1', '0(0(0)) 1']);
  },

  'a recursive regex iterator'({ RecursiveRegexIterator: Regex, RecursiveArrayIterator }) {
    const regex = new Regex(new RecursiveArrayIterator(TREE), /x/);
    is([outline(regex), stepThrough(regex, () => regex.accept())], ['a b(c d())', [true, true]]);
    const source = new RecursiveArrayIterator([{ 'k,m,': 1 }]);
    const split = new Regex(source, /,/, Regex.SPLIT, Regex.USE_KEY, 1);
    split.rewind();
    is([...split.getChildren()], [['k', 'm']]);
  },

  'a walk has modes and depths'({ RecursiveIteratorIterator: Walk, RecursiveArrayIterator }) {
    const root = new RecursiveArrayIterator(TREE);
    const keys = (walk) => stepThrough(walk, () => walk.key() + walk.getDepth()).join(' ');
    hasCursor(new Walk(root), Object.entries({ a: 'x1', c: 'x2', e: 'y', f: 'z' }));
    is(keys(new Walk(root, Walk.CHILD_FIRST)), 'a0 c1 e2 d1 b0 f0');
    const walk = new Walk(root, Walk.SELF_FIRST);
    is([keys(walk), walk.getMaxDepth()], ['a0 b0 c1 d1 e2 f0', undefined]);
    walk.setMaxDepth(1);
    is([keys(walk), walk.getMaxDepth()], ['a0 b0 c1 d1 f0', 1]);
    stepThrough(walk, undefined, 3);
    same(walk.getSubIterator(0), root);
    is([walk.getSubIterator().key(), walk.getInnerIterator().key()], ['d', 'd']);
    is([walk.callHasChildren(), [...walk.callGetChildren()]], [true, ['y']]);
    throws(() => walk.clone(), /Cannot clone/);
  },

  'a walk calls its hooks, which do nothing themselves'(spl) {
    let log = '';
    class Logged extends spl.RecursiveIteratorIterator {
      beginIteration() {
        log += super.beginIteration() ?? '<';
      }
      endIteration() {
        log += super.endIteration() ?? '>';
      }
      beginChildren() {
        log += super.beginChildren() ?? '(';
      }
      endChildren() {
        log += super.endChildren() ?? ')';
      }
      nextElement() {
        log += super.nextElement() ?? '.';
      }
    }
    for (const key of new Logged(new spl.RecursiveArrayIterator(TREE)).keys()) log += key;
    is(log, '<.a(.c(.e)).f>');
  },

  'a walk can pass over children that fail'(spl) {
    const { RecursiveIteratorIterator: Walk, RecursiveTreeIterator: Tree } = spl;
    throws(() => [...new Walk(withoutChildren(spl))], /no children/);
    is([...new Walk(withoutChildren(spl), 0, Walk.CATCH_GET_CHILD)], ['x1', 'z']);
    is([...new Tree(withoutChildren(spl)).keys()], ['a', 'b', 'f']);
    throws(() => [...new Tree(withoutChildren(spl), Tree.BYPASS_KEY, 0)], /no children/);
  },

  'a tree is drawn'({ RecursiveTreeIterator: Tree, RecursiveArrayIterator }) {
    const source = () => new RecursiveArrayIterator({ a: { b: 1 }, c: 2 });
    hasCursor(new Tree(source()), Object.entries({ a: '|-Array', b: '| \\-1', c: '\\-2' }));
    const tree = new Tree(source(), Tree.BYPASS_CURRENT, 16, Tree.LEAVES_ONLY);
    tree.setPrefixPart(Tree.PREFIX_LEFT, '[');
    tree.setPostfix(']');
    hasCursor(tree, [
      ['[| \\-b]', 1],
      ['[\\-c]', 2],
    ]);
    tree.rewind();
    is([tree.getPrefix(), tree.getEntry(), tree.getPostfix()], ['[| \\-', '1', ']']);
  },
};
