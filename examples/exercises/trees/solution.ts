import { walk } from 'spl-ts';

export interface Entry {
  name: string;
  children?: Entry[];
}

const childrenOf = (entry: Entry) => entry.children;

export function visibleNames(root: Entry): string[] {
  const names: string[] = [];
  for (const step of walk([root], childrenOf)) {
    if (step.value.name.startsWith('.')) step.skip();
    else names.push(step.value.name);
  }
  return names;
}

export function removalOrder(root: Entry): string[] {
  const steps = walk([root], childrenOf, { order: 'post' });
  return Array.from(steps, (step) => step.value.name);
}

export function nearest(root: Entry, name: string): string | undefined {
  for (const step of walk([root], childrenOf, { order: 'breadth' })) {
    if (step.value.name !== name) continue;
    let path = name;
    for (let above = step.parent; above; above = above.parent) {
      path = `${above.value.name}/${path}`;
    }
    return path;
  }
  return undefined;
}
