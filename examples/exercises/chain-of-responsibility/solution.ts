export interface Parcel {
  grams: number;
  km: number;
  fragile?: boolean;
}

export interface Handler {
  ship(parcel: Parcel): string | undefined;
}

export class Letter implements Handler {
  constructor(readonly next?: Handler) {}

  ship(parcel: Parcel): string | undefined {
    if (parcel.grams <= 500) return 'letter';
    return this.next?.ship(parcel);
  }
}

export class Bicycle implements Handler {
  constructor(readonly next?: Handler) {}

  ship(parcel: Parcel): string | undefined {
    if (parcel.km <= 10) return 'bicycle';
    return this.next?.ship(parcel);
  }
}

export class Padding implements Handler {
  constructor(readonly next?: Handler) {}

  ship(parcel: Parcel): string | undefined {
    if (!parcel.fragile) return this.next?.ship(parcel);
    return this.next?.ship({ ...parcel, grams: parcel.grams + 200 });
  }
}
