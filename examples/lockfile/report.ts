import {
  LimitIterator,
  RecursiveNodeIterator,
  RecursiveTreeIterator,
  SplObjectStorage,
  SplPriorityQueue,
  Subject,
} from 'spl-ts';
import type { Lockfile, Package } from './lockfile.js';

/** One appearance of a package in the tree. */
interface Branch {
  package: Package;
  parent?: Branch;
  note?: 'cycle' | 'see above';
}

/** Analyses a lockfile, and tells its observers how it is getting on. */
export class Report extends Subject<string> {
  constructor(readonly lockfile: Lockfile) {
    super();
  }

  /**
   * The dependency tree. A package is opened only the first time that it
   * appears.
   */
  drawTree(): string[] {
    const opened = new SplObjectStorage<Package>();
    const childrenOf = (branch: Branch): Branch[] => {
      if (opened.contains(branch.package)) {
        if (branch.package.dependencies.length)
          branch.note = isCycle(branch) ? 'cycle' : 'see above';
        return [];
      }
      opened.attach(branch.package);
      if (opened.size % 100 === 0) this.notify(`drawn ${opened.size} packages`);
      return branch.package.dependencies.map((child) => ({
        package: child,
        parent: branch,
      }));
    };

    const { root } = this.lockfile;
    const branches = new RecursiveNodeIterator(
      childrenOf({ package: root }),
      childrenOf,
    );
    const tree = new RecursiveTreeIterator(
      branches,
      RecursiveTreeIterator.BYPASS_CURRENT,
    );
    tree.setPrefixPart(RecursiveTreeIterator.PREFIX_MID_HAS_NEXT, '│  ');
    tree.setPrefixPart(RecursiveTreeIterator.PREFIX_MID_LAST, '   ');
    tree.setPrefixPart(RecursiveTreeIterator.PREFIX_END_HAS_NEXT, '├─ ');
    tree.setPrefixPart(RecursiveTreeIterator.PREFIX_END_LAST, '└─ ');

    const lines = [root.label];
    for (const branch of tree) {
      lines.push(
        tree.getPrefix() +
          branch.package.label +
          (branch.note ? ` (${branch.note})` : ''),
      );
    }
    this.notify(`drawn the tree, in ${lines.length} lines`);
    return lines;
  }

  /** The packages that the most others depend on directly, with how many do. */
  rank(limit: number): { data: Package; priority: number }[] {
    const dependents = new SplObjectStorage<Package, number>();
    for (const { dependencies } of [
      this.lockfile.root,
      ...this.lockfile.packages,
    ]) {
      for (const used of dependencies)
        dependents.set(used, (dependents.get(used) ?? 0) + 1);
    }

    const ranking = new SplPriorityQueue<Package>({ stable: true });
    for (const used of dependents) ranking.insert(used, dependents.getInfo());
    this.notify(`ranked ${ranking.size} packages`);
    return [
      ...new LimitIterator(
        ranking.setExtractFlags(SplPriorityQueue.EXTR_BOTH),
        0,
        limit,
      ),
    ];
  }
}

function isCycle(branch: Branch): boolean {
  let ancestor = branch.parent;
  while (ancestor && ancestor.package !== branch.package)
    ancestor = ancestor.parent;
  return ancestor !== undefined;
}
