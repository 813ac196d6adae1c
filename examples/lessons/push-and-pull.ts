import { Subject } from 'spl-ts';

// Push: the subject decides what its observers need, and sends it.
const pushing = new Subject<{ degrees: number }>();
pushing.attach((_, reading) =>
  console.log(`pushed: ${reading.degrees} degrees`),
);
pushing.notify({ degrees: 21 });

// Pull: the subject sends no data, and each observer takes what it wants.
class Station extends Subject {
  degrees = 21;
  humidity = 40;
}
const pulled = new Station();
pulled.attach((station) => console.log(`pulled: ${station.degrees} degrees`));
pulled.attach((station) =>
  console.log(`pulled: ${station.humidity}% humidity`),
);
pulled.notify();
