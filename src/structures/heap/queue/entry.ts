/**
 * One item of a priority queue. In a stable queue, the lower `serial` wins a tie.
 *
 * It is a class because V8 keeps reshaping object literals whose priorities mix integers and fractions.
 */
export class Entry<V, P> {
  declare readonly value: V;
  declare readonly priority: P;
  declare readonly serial: number;

  constructor(value: V, priority: P, serial: number) {
    this.value = value;
    this.priority = priority;
    this.serial = serial;
  }
}
