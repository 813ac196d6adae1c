import { checkDepth } from '../core/loop/stack.js';
import { STATE } from '../core/state.js';
import type { Plan, Step } from './feed.js';

/** Is shown each element. It returns `false` to stop, or a promise for an async query to wait for. */
export type Visit<V = unknown, K = unknown> = (value: V, key: K) => unknown;

/** All that differs between a query that waits and one that does not: a Strategy. */
export interface Engine {
  /** Whether a run can wait for a promise. */
  readonly canWait: boolean;
  /** The plan for reading another source. @throws TypeError if it is of a kind that cannot be read. */
  read(source: unknown): Plan;
  /** Like `read`, for what a callback gave, which may be a promise of a source. */
  readAnswer(answer: unknown): Plan;
  /** Runs a plan, and gives the result: at once, or in a promise. */
  run(plan: Plan, visit: Visit, result: () => unknown): unknown;
}

/** What a query is made of. */
export interface QueryState {
  readonly plan: Plan;
  readonly engine: Engine;
}

/** A query, as far as its inside goes. */
export interface HasPlan {
  readonly [STATE]: QueryState;
}

/** A query of the same class, with another plan. The caller says what type that makes it. */
export function withPlan<Q>(query: HasPlan, plan: Plan): Q {
  return Reflect.construct(query.constructor, [{ plan, engine: query[STATE].engine }]) as Q;
}

/**
 * A query of the same class, with more steps. `others` are the plans that those read besides.
 *
 * @throws OverflowException if that makes the chain too long.
 */
export function withSteps<Q>(query: HasPlan, steps: Step[], others: Plan[] = []): Q {
  const before = query[STATE].plan;
  const plan = steps.reduce((sofar, step) => step(sofar), before);
  plan.depth = checkDepth(
    1 + others.reduce((most, { depth = 0 }) => Math.max(most, depth), before.depth ?? 0),
  );
  return withPlan(query, plan);
}
