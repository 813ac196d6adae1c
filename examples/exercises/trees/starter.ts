// A folder is an entry with children, and a file is one without. Each function
// takes the root entry, counts it as part of the tree, and goes through
// children from first to last. None of them changes the tree.
//
// - visibleNames(root) returns an array of the names in pre-order. It leaves
//   out each entry whose name starts with a dot, and everything inside it.
// - Opening a folder is slow, so it never reads the children of those entries.
// - It works on a tree that is 50,000 levels deep.
// - removalOrder(root) returns an array of all the names in post-order.
// - nearest(root, name) returns the path to the least deep entry with that
//   name, such as home/docs/notes, or undefined if there is none. Of several at
//   that depth, it takes the first.
//
// You may import whatever you need from 'spl-ts'.

export interface Entry {
  name: string;
  children?: Entry[];
}

export function visibleNames(_root: Entry): string[] {
  return []; // Your code goes here.
}

export function removalOrder(_root: Entry): string[] {
  return []; // Your code goes here.
}

export function nearest(_root: Entry, _name: string): string | undefined {
  return undefined; // Your code goes here.
}
