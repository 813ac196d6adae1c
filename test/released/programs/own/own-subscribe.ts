import { Subject, type Observer } from 'spl-ts';

class Logged extends Subject<string> {
  override subscribe(observer: Observer<this, string>): () => void {
    const stop = super.subscribe(observer);
    return () => {
      console.log('stopped');
      stop();
    };
  }
}
new Logged().subscribe(() => {})();
