export interface Pool {
  take(): boolean;
  release(): void;
}

export class Licences implements Pool {
  static #instance: Licences | undefined;
  #free = 2;

  private constructor() {
    if (Licences.#instance) throw new Error('Use Licences.instance()');
  }

  static instance(): Licences {
    Licences.#instance ??= new Licences();
    return Licences.#instance;
  }

  take(): boolean {
    if (this.#free === 0) return false;
    this.#free--;
    return true;
  }

  release(): void {
    this.#free++;
  }
}

export function withLicence(
  job: () => string,
  pool: Pool = Licences.instance(),
): string {
  if (!pool.take()) return 'busy';
  try {
    return job();
  } finally {
    pool.release();
  }
}
