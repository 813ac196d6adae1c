import { Subject, type SplObserver } from 'spl-ts';

class Newsletter extends Subject<string> {
  title = 'The Weekly Kettle';
}

class Reader implements SplObserver<Newsletter, string> {
  constructor(readonly address: string) {}

  update(newsletter: Newsletter, headline: string) {
    console.log(`to ${this.address}: ${newsletter.title}, "${headline}"`);
  }
}

const newsletter = new Newsletter();
const work = new Reader('work@example.com');
newsletter.attach(new Reader('home@example.com')).attach(work);

newsletter.notify('Green tea is back');
newsletter.detach(work);
newsletter.notify('Five uses for a teapot');
