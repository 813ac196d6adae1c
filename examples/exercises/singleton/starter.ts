// An office has two licences, so there must be only one pool of them.
//
// 1. Make Licences a singleton. take() uses up a licence and returns true, or
//    returns false if both are in use. release() gives one back.
// 2. Once the instance exists, the constructor throws an error.
// 3. withLicence takes a licence from `pool`, runs `job`, releases the licence,
//    and returns the job's result. If the job throws, the licence goes back
//    and the error gets through. If none is free, it returns 'busy' and does
//    not run the job. The pool is the singleton, unless another is passed in.

export interface Pool {
  take(): boolean;
  release(): void;
}

export class Licences implements Pool {
  static instance(): Licences {
    return new Licences(); // Your code goes here.
  }

  take(): boolean {
    return true; // Your code goes here.
  }

  release(): void {
    // Your code goes here.
  }
}

export function withLicence(_job: () => string, _pool?: Pool): string {
  return ''; // Your code goes here.
}
