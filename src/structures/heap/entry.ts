/**
 * One item of a priority queue. In a stable queue, the lower `serial` wins a tie.
 *
 * It is a class because an object literal that holds now an integer and now a fraction makes the
 * engine convert each one anew.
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
