import { Subject } from 'spl-ts';

const errors = new Subject<Error>();

errors.attach(function mailer() {
  throw new Error('the mail server is down');
});
errors.attach(function logger(_, error) {
  console.log(`logged: ${error.message}`);
});

try {
  errors.notify(new Error('the disk is full'));
} catch (failure) {
  // The mailer failed first, yet the logger has had its turn.
  console.log(`an observer failed: ${(failure as Error).message}`);
}
