import { SplQueue, Subject } from 'spl-ts';

class Audit extends Subject<string> {
  events: string[] = [];
}
class Jobs extends SplQueue<string> {
  peek = 3;
}
console.log(new Audit().events, new Jobs().peek);
