/**
 * The state of a heap or a priority queue.
 *
 * Other classes give theirs under a symbol. But all kinds of heap share their methods, and once a line
 * has seen more than four classes, the engine looks up a symbol or a `#private` field anew on each
 * call. A plain name stays fast. This one is no identifier, so no subclass has a field of that name.
 */
export function stateOf<S>(heap: { 'spl-ts state'(): S }): S {
  return heap['spl-ts state']();
}
